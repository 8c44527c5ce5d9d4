package dev.reliabilitygate.internal.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliabilitygate.Bench;
import dev.reliabilitygate.InRepository;
import dev.reliabilitygate.Repository;
import dev.reliabilitygate.internal.results.CutSets;
import dev.reliabilitygate.internal.results.SpecResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cut sets with pools, against a search that plays every order of up to three failures on every physical part. */
class PoolCutSetsTest extends InRepository {
    private static final int DESIGNS = Integer.getInteger("pools", 60);

    private CutSets cuts(String units) {
        SpecResult result = repository.valid("mission: {duration: 10 y}\nunits:\n" + units.indent(2));
        return requireNonNull(Repository.unit(result, "top").details()).cutSets();
    }

    private static String rivals(String membersOfA, String top) {
        return """
                s: {rate: 500 FIT, shared: true}
                p: {rate: 500 FIT}
                q: {rate: 500 FIT}
                r: {rate: 500 FIT}
                pq: {parts: [p, q]}
                supply: {rate: 500 FIT, shared: true}
                fed: {parts: [p, supply]}
                a: {redundant: {of: [%s, s], standby: cold}}
                b: {redundant: {of: [r, s], standby: cold}}
                top: {parts: [%s], require: {reliability: 1 %%}}
                """.formatted(membersOfA, top);
    }

    @Test
    void aRivalTakesTheSpareOnlyOnceItsOwnAreGone() {
        assertThat(cuts(rivals("p, q", "a, b")).sets())
                .map(Object::toString)
                .containsExactlyInAnyOrder("[r, s]", "[p, q, s]", "[p, q, r]");
    }

    @Test
    void aBoardFailsByItselfIfARowThatStandsForAUnitWearsOut() {
        repository.write("b.csv", "Ref,Description\nC1,CAP ALUM 470UF 35V\n");
        SpecResult result = repository.valid(Bench.mission(65) + """
                units:
                  p: {rate: 500 FIT}
                  q: {rate: 900 FIT}
                  bank: {redundant: {of: p, count: 2}}
                  board:
                    bom: {file: b.csv, rules: [{match: {designator: C1}, unit: bank, endurance: 50000 h at 65 C}]}
                  top: {parts: [q, board], require: {reliability: 1 %}}
                """);
        assertThat(requireNonNull(Repository.unit(result, "top").details())
                        .cutSets()
                        .sets())
                .map(Object::toString)
                .containsExactly("[board]", "[q]", "[p, p]");
    }

    @Test
    void twoFailuresInOneMemberTakeOneSpare() {
        assertThat(cuts(rivals("pq", "a, b")).sets())
                .map(Object::toString)
                .containsExactlyInAnyOrder("[p, s]", "[q, s]", "[r, s]", "[p, r]", "[q, r]");
    }

    @Test
    void aSupplyOfTwoRivalsIsASinglePoint() {
        assertThat(cuts(rivals("fed", "a, a")).sets())
                .map(Object::toString)
                .containsExactlyInAnyOrder("[supply]", "[p, p]", "[p, s]");
    }

    @Test
    void manyLikeRivalsAreSearchedInFull() {
        CutSets cuts = cuts(rivals("p", "{unit: a, count: 1000000}"));
        assertThat(cuts.sets()).hasToString("[[p, p], [p, s]]");
        assertThat(cuts.remark()).isEmpty();
    }

    @Test
    void aSearchThatIsCutShortSaysSo() {
        String parts = IntStream.range(0, 300)
                .mapToObj(i -> "x" + i + ": {rate: 1 FIT}\n")
                .collect(Collectors.joining());
        String names = IntStream.range(0, 300).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
        assertThat(cuts(parts + "long: {parts: [" + names + "]}\n" + rivals("long, q", "a, b"))
                        .remark())
                .contains("too large to search for sets of 3");
    }

    /** A part if it has no members. */
    private record Unit(String name, boolean shared, int need, boolean cold, List<Unit> members) {
        static Unit part(String name, boolean shared) {
            return new Unit(name, shared, 0, false, List.of());
        }

        String yaml() {
            List<String> names = members.stream().map(Unit::name).toList();
            String body = "redundant: {of: %s, need: %d, standby: %s}".formatted(names, need, cold ? "cold" : "hot");
            if (members.isEmpty()) {
                body = "rate: 500 FIT";
            } else if (!cold && new HashSet<>(names).size() == 1) {
                body = "redundant: {of: %s, count: %d, need: %d}".formatted(names.get(0), names.size(), need);
            } else if (need == names.size()) {
                body = "parts: " + names;
            }
            return "%s: {%s, shared: %s%s}\n"
                    .formatted(name, body, shared, name.equals("top") ? ", require: {reliability: 1 %}" : "");
        }
    }

    /** Each after its members, and the top last. */
    private static List<Unit> generate(Random random) {
        Unit p = Unit.part("p", false);
        Unit q = Unit.part("q", false);
        Unit supply = Unit.part("supply", true);
        List<Unit> own = List.of(
                p,
                q,
                Unit.part("r", false),
                new Unit("pq", false, 1 + random.nextInt(2), false, List.of(p, q)),
                new Unit("fed", false, 2, false, List.of(p, supply)));
        List<Unit> spares =
                List.of(Unit.part("s0", true), Unit.part("s1", true), new Unit("s2", true, 2, false, List.of(p, q)));
        List<Unit> holders = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int need = random.nextInt(4) == 0 ? 2 : 1;
            List<Unit> members = pick(own, need + random.nextInt(3) / 2, random);
            int first = random.nextInt(2);
            members.addAll(spares.subList(first, first + 1 + random.nextInt(2)));
            Collections.shuffle(members.subList(need, members.size()), random);
            holders.add(new Unit("c" + i, false, need, true, members));
        }
        Unit besideChannel = List.of(supply, q, holders.get(1)).get(random.nextInt(3));
        holders.add(new Unit("box", false, 1 + random.nextInt(2), false, List.of(holders.get(0), besideChannel)));
        List<Unit> members = random.nextInt(4) == 0
                ? Collections.nCopies(2 + random.nextInt(3), holders.get(random.nextInt(4)))
                : pick(holders, 2 + random.nextInt(2), random);
        Unit top = new Unit("top", false, members.size() - random.nextInt(2), false, members);
        return Stream.of(List.of(supply), own, spares, holders, List.of(top))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Unit> pick(List<Unit> from, int count, Random random) {
        return random.ints(count, 0, from.size()).mapToObj(from::get).collect(Collectors.toCollection(ArrayList::new));
    }

    /** A physical copy. Its path names it; that of a shared unit is the same everywhere. */
    private record Copy(Unit unit, String path, List<Copy> members) {
        static Copy of(Unit unit, String around) {
            String path = (unit.shared() ? "" : around) + "/" + unit.name();
            return new Copy(
                    unit,
                    path,
                    IntStream.range(0, unit.members().size())
                            .mapToObj(i -> of(unit.members().get(i), path + i))
                            .toList());
        }

        Stream<String> parts() {
            return members.isEmpty() ? Stream.of(path) : members.stream().flatMap(Copy::parts);
        }

        /** Its members that work and that no other group has taken. */
        List<Copy> left(Set<String> failed, Map<String, String> takers) {
            return members.stream()
                    .filter(member ->
                            takers.getOrDefault(member.path, path).equals(path) && member.works(failed, takers))
                    .toList();
        }

        boolean works(Set<String> failed, Map<String, String> takers) {
            return !failed.contains(path) && left(failed, takers).size() >= unit.need();
        }

        /** Each spare that a working group must take now, with that group. */
        Stream<Map.Entry<String, String>> calls(Set<String> failed, Map<String, String> takers) {
            List<Copy> left = left(failed, takers);
            Stream<Map.Entry<String, String>> own = left.stream()
                    .limit(unit.cold() ? unit.need() : 0)
                    .filter(member -> member.unit.shared() && !takers.containsKey(member.path))
                    .limit(1)
                    .map(member -> Map.entry(member.path, path));
            return Stream.concat(own, left.stream().flatMap(member -> member.calls(failed, takers)));
        }

        boolean canFail(Set<String> all, Set<String> failed, Map<String, String> takers) {
            if (!works(failed, takers)) {
                return true;
            }
            List<Map.Entry<String, String>> calls = calls(failed, takers).toList();
            if (calls.isEmpty()) {
                return all.stream()
                        .anyMatch(part -> !failed.contains(part) && canFail(all, plus(failed, part), takers));
            }
            return calls.stream().anyMatch(call -> {
                Map<String, String> after = new HashMap<>(takers);
                after.put(call.getKey(), call.getValue());
                return canFail(all, failed, after);
            });
        }
    }

    private static Set<String> plus(Set<String> set, String more) {
        return Stream.concat(set.stream(), Stream.of(more)).collect(Collectors.toSet());
    }

    private static Set<List<String>> bruteForce(Copy top) {
        List<Set<String>> minimal = new ArrayList<>();
        Set<Set<String>> sets = Set.of(Set.of());
        for (int size = 1; size <= 3; size++) {
            sets = sets.stream()
                    .flatMap(set ->
                            top.parts().filter(part -> !set.contains(part)).map(part -> plus(set, part)))
                    .collect(Collectors.toSet());
            minimal.addAll(sets.stream()
                    .filter(set -> minimal.stream().noneMatch(set::containsAll) && top.canFail(set, Set.of(), Map.of()))
                    .toList());
        }
        return minimal.stream()
                .map(set -> set.stream()
                        .map(path -> path.substring(path.lastIndexOf('/') + 1))
                        .sorted()
                        .toList())
                .collect(Collectors.toSet());
    }

    @Test
    void theSetsOfRandomPoolsAreCompleteAndMinimal() {
        for (int seed = 0; seed < DESIGNS; seed++) {
            List<Unit> units = generate(new Random(seed * 0x9E3779B97F4A7C15L));
            String yaml = units.stream().map(Unit::yaml).collect(Collectors.joining());
            CutSets cuts = cuts(yaml);
            assertThat(cuts.remark()).as(yaml).isEmpty();
            assertThat(cuts.sets())
                    .as(yaml)
                    .containsExactlyInAnyOrderElementsOf(bruteForce(Copy.of(units.get(units.size() - 1), "")));
        }
    }
}
