package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a board or a schematic of Eagle 6 or later. */
final class EagleReader {
    static final String KEPT = """
    eagle drawing
    drawing board schematic
    board libraries designrules variantdefs elements signals
    schematic libraries variantdefs parts sheets modules
    libraries library
    library name urn packages devicesets
    packages package
    package name pad smd
    pad name
    smd name
    devicesets deviceset
    deviceset name devices
    devices device
    device name package technologies
    technologies technology
    technology name attribute
    designrules param
    param name value
    variantdefs variantdef
    variantdef name
    elements element
    element name library library_urn package value populate attribute variant
    parts part
    part name library library_urn deviceset device technology value populate attribute variant
    attribute name value
    variant name populate value
    signals signal
    signal name contactref wire via
    contactref element pad
    wire width layer
    via extent
    modules module
    sheets sheet
    sheet nets
    nets net
    net name segment
    segment pinref
    pinref part pin
    """;
    private static final int BOTTOM = 16;

    private final BomFile bom;
    private final Wiring wiring;
    private final Symbols symbols;
    private final Map<List<String>, SExpression> packages = new HashMap<>();
    private final Map<List<String>, SExpression> devices = new HashMap<>();

    EagleReader(BomFile bom) {
        this.bom = bom;
        this.wiring = new Wiring(bom.file());
        this.symbols = new Symbols(bom);
    }

    /** Uses a board's signals as they pass, since their tracks are most of the file. */
    boolean keeps(SExpression item) {
        if (!item.atom(0).equals("signal")) {
            return true;
        }
        item.all("contactref")
                .forEach(contact -> wiring.connect(contact.value("element"), contact.value("pad"), item.value("name")));
        item.all("wire").stream()
                .filter(wire -> Numbers.parse(wire.value("layer")).orElse(0) <= BOTTOM)
                .forEach(wire -> wiring.track(Numbers.parse(wire.value("width"))));
        item.all("via")
                .forEach(via -> wiring.via(via.value("extent").equals("1-16") ? Layout.Via.THROUGH : Layout.Via.BLIND));
        return false;
    }

    Listing read(SExpression eagle) {
        SExpression design = designIn(eagle);
        bom.checkVariant(design.all("variantdefs", "variantdef").stream()
                .map(variant -> variant.value("name"))
                .collect(Collectors.toCollection(TreeSet::new)));
        design.all("libraries", "library").forEach(this::index);
        List<String> drawings = new ArrayList<>();
        design.all("elements", "element")
                .forEach(element -> add(element, element.value("package"), List.of(), drawings));
        design.all("parts", "part").forEach(part -> part(part, drawings));
        symbols.leaveOut(drawings);
        if (design.atom(0).equals("board")) {
            return new Listing(symbols.entries(), wiring.board(layersOf(design), Integer.MAX_VALUE));
        }
        connectPins(design);
        return new Listing(symbols.entries(), wiring.netlist());
    }

    /** The board or the schematic that the file holds. */
    private SExpression designIn(SExpression eagle) {
        SExpression design = Stream.of("board", "schematic")
                .flatMap(kind -> eagle.all("drawing", kind).stream())
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(bom.at(), bom.file().name() + " is no Eagle board or schematic; name the .brd"));
        if (!design.all("modules", "module").isEmpty()) {
            throw new Refusal(
                    bom.at(),
                    bom.file().name()
                            + " has modules, whose parts get their designators only on the board; name the .brd");
        }
        return design;
    }

    private void index(SExpression library) {
        String name = library.value("name") + library.value("urn");
        library.all("packages", "package").forEach(one -> packages.put(List.of(name, one.value("name")), one));
        for (SExpression set : library.all("devicesets", "deviceset")) {
            set.all("devices", "device")
                    .forEach(one -> devices.put(List.of(name, set.value("name"), one.value("name")), one));
        }
    }

    /** The design rules name each copper layer by its number, as in {@code (1*2+15*16)}. */
    private static int layersOf(SExpression board) {
        String setup = board.all("designrules", "param").stream()
                .filter(param -> param.value("name").equals("layerSetup"))
                .map(param -> param.value("value"))
                .collect(Collectors.joining(" "));
        return (int) Pattern.compile("\\d+")
                .matcher(setup)
                .results()
                .map(MatchResult::group)
                .distinct()
                .count();
    }

    private void connectPins(SExpression schematic) {
        Set<String> physical =
                symbols.entries().stream().map(BomEntry::designator).collect(Collectors.toSet());
        for (SExpression net : schematic.all("sheets", "sheet", "nets", "net")) {
            net.all("segment", "pinref").stream()
                    .filter(pin -> physical.contains(pin.value("part")))
                    .forEach(pin -> wiring.connect(pin.value("part"), pin.value("pin"), net.value("name")));
        }
    }

    private static String libraryOf(SExpression part) {
        return part.value("library") + part.value("library_urn");
    }

    /** A device without a package is a supply symbol or a frame. */
    private void part(SExpression part, List<String> drawings) {
        SExpression device = devices.get(List.of(libraryOf(part), part.value("deviceset"), part.value("device")));
        if (device == null) {
            add(part, "", List.of(), drawings);
        } else if (!device.value("package").isEmpty()) {
            add(
                    part,
                    device.value("package"),
                    device.all("technologies", "technology").stream()
                            .filter(one -> one.value("name").equals(part.value("technology")))
                            .flatMap(one -> one.all("attribute").stream())
                            .toList(),
                    drawings);
        }
    }

    private void add(SExpression part, String footprint, List<SExpression> inherited, List<String> drawings) {
        Symbol symbol = symbolOf(part, footprint, inherited);
        applyVariant(part, symbol);
        SExpression drawn = packages.get(List.of(libraryOf(part), footprint));
        List<SExpression> pads = drawn == null
                ? List.of()
                : Stream.concat(drawn.all("pad").stream(), drawn.all("smd").stream())
                        .toList();
        if (drawn != null && pads.isEmpty() && Symbols.isDrawing(symbol.designator)) {
            drawings.add(symbol.designator);
            return;
        }
        wiring.part(symbol, footprint);
        pads.forEach(pad -> wiring.pad(symbol.designator, pad.value("name")));
        symbols.add(symbol);
    }

    /** The part's own attributes replace those that it inherits from its device. */
    private Symbol symbolOf(SExpression part, String footprint, List<SExpression> inherited) {
        Symbol symbol = new Symbol(part.value("name"), bom.file().at(part.line()));
        String device =
                part.value("deviceset").replace("*", part.value("technology")).replace("?", "");
        symbol.put("value", part.all("value").isEmpty() ? device : part.value("value"));
        symbol.put("footprint", footprint);
        symbol.put("libpart", part.value("library") + ":" + device);
        Stream.concat(inherited.stream(), part.all("attribute").stream())
                .filter(attribute -> !attribute.value("value").isEmpty()
                        && !attribute.value("name").equals("NAME"))
                .forEach(attribute -> {
                    if (attribute.value("name").equals("VALUE")
                            && !part.value("value").isEmpty()) {
                        symbol.put("description", attribute.value("value"));
                    } else {
                        symbol.replace(attribute.value("name"), attribute.value("value"));
                    }
                });
        return symbol;
    }

    private void applyVariant(SExpression part, Symbol symbol) {
        // A board stores the marks of the variant that was last shown. They hold only where no variant is named.
        symbol.dnp = bom.variant() == null && part.value("populate").equals("no");
        for (SExpression variant : part.all("variant")) {
            if (variant.value("name").equalsIgnoreCase(bom.variant())) {
                symbol.dnp = variant.value("populate").equals("no");
                variant.all("value").forEach(value -> symbol.replace("value", value.atom(1)));
            }
        }
    }
}
