package dev.reliabilitygate.internal.life.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which members of a structure hold the same shared items. */
final class Ties {
    private Ties() {}

    /** The items that more than one member, or more than one copy, holds. */
    static Set<String> among(List<Copies> members) {
        Set<String> seen = new HashSet<>();
        Set<String> tying = new LinkedHashSet<>();
        for (Copies copies : members) {
            for (String name : copies.block().traits().shared()) {
                if (!name.equals(Traits.CALENDAR) && (!seen.add(name) || copies.count() != 1)) {
                    tying.add(name);
                }
            }
        }
        return tying;
    }

    /** All that is in series, at any depth, grouped so that no two groups hold the same item. */
    static List<List<Copies>> clusters(Block series) {
        List<Copies> members = new ArrayList<>();
        series.members.forEach(copies -> unfold(copies, members));
        int[] parent = IntStream.range(0, members.size()).toArray();
        Map<String, Integer> holder = new HashMap<>();
        for (int i = 0; i < parent.length; i++) {
            for (String name : members.get(i).block().traits().shared()) {
                Integer other = holder.put(name, i);
                if (other != null && !name.equals(Traits.CALENDAR)) {
                    parent[root(parent, other)] = i;
                }
            }
        }
        Map<Integer, List<Copies>> clusters = new LinkedHashMap<>();
        for (int i = 0; i < parent.length; i++) {
            clusters.computeIfAbsent(root(parent, i), key -> new ArrayList<>()).add(members.get(i));
        }
        return List.copyOf(clusters.values());
    }

    private static void unfold(Copies copies, List<Copies> members) {
        if (copies.block() instanceof Series
                && !copies.block().traits().shared().isEmpty()
                && members.size() < Gates.MOST / 10) {
            copies.block()
                    .members
                    .forEach(inner -> unfold(new Copies(inner.block(), inner.count() * copies.count()), members));
        } else {
            members.add(copies);
        }
    }

    private static int root(int[] parent, int index) {
        int i = index;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }
}
