package dev.reliabilitygate.internal.fides;

import static java.util.Objects.requireNonNull;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import dev.reliabilitygate.internal.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The FIDES constants in force for one spec: the shipped ones, read when first needed, with the user's rows over them. */
public final class Tables {
    public static final List<String> NAMES = List.of(
            "activation_energy",
            "application_criteria",
            "capacitor",
            "ceramic_cv",
            "connector",
            "constants",
            "crystal",
            "crystal_derating",
            "defaults",
            "discrete_die",
            "discrete_package",
            "discrete_package_names",
            "film_points",
            "fuse",
            "ic_die",
            "ic_package",
            "ic_package_classes",
            "ic_package_names",
            "led_die",
            "led_package",
            "life_profiles",
            "magnetic",
            "marks",
            "optocoupler",
            "pcb",
            "placement",
            "pollution",
            "process_phases",
            "resistor",
            "ruggedising_items",
            "sensitivity");
    public static final Tables SHIPPED = new Tables(Map.of());
    public static final String PROVENANCE =
            "The FIDES constants come from public reproductions of the guide, not from the guide itself, and have not been held against an official tool: Rolf Veen's fides, ESA's NRPM handbook, PELCA, ReliabilityCalc and the PTC Windchill help.";

    private static final Map<String, Table> READ = new ConcurrentHashMap<>();

    private final Map<String, Table> overridden;

    private Tables(Map<String, Table> overridden) {
        this.overridden = overridden;
    }

    public Tables with(String table, InputFile file) {
        Map<String, Table> changed = new TreeMap<>(overridden);
        changed.put(table, table(table).overriddenBy(file));
        return new Tables(changed);
    }

    /** The rows that the user replaced or added. */
    public List<TableRow> overrides() {
        List<TableRow> rows = new ArrayList<>();
        for (Table table : overridden.values()) {
            table.rows().stream().filter(row -> row.override() != null).forEach(rows::add);
        }
        return rows;
    }

    /** Whether this is the bare name of a package whose rates grow with its pins. */
    public boolean isIcPackage(String name) {
        return Housing.icName(this, Words.squash(name)) != null;
    }

    Table table(String name) {
        Table table = overridden.get(name);
        return table != null ? table : READ.computeIfAbsent(name, Table::shipped);
    }

    TableRow row(String table, String name, Location at) {
        TableRow row = table(table).find(name);
        if (row == null) {
            throw new Refusal(
                    at,
                    Words.quote(name) + " is not in the FIDES table " + table
                            + Words.suggest(name, table(table).names()));
        }
        return row;
    }

    /** A row that the shipped table is known to have. */
    TableRow row(String table, String name) {
        return requireNonNull(table(table).find(name), name);
    }

    double constant(String name) {
        return row("constants", name).number("value");
    }
}
