package dev.reliabilitygate.internal.life.numerics;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Builds a reduced, ordered binary decision diagram (Bryant, 1986) of a monotone function. A node is an index; variables are tested in
 * the order of their numbers. Nodes live in one flat array, and none is freed.
 */
public final class DecisionDiagram {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private static final int VARIABLE = 0;
    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int NEXT = 3;
    private static final int MOST_CACHED = 1 << 19;
    private static final int MOST_GROWN = 1 << 14;

    /** Operations for each node allowed: a forgetful cache could otherwise work long without making any. */
    private static final long WORK_PER_NODE = 10;

    private final int mostNodes;
    private long workLeft;
    private int[] nodes;
    private int[] buckets;

    /** The two operands and the result of recent operations. */
    private int[] cache;

    private int size = 2;

    /** The diagram would pass its limit. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    public DecisionDiagram(int mostNodes) {
        // Large arrays are made at once, since growing them would hold each twice.
        int room = mostNodes > MOST_GROWN ? 2 * Integer.highestOneBit(mostNodes - 1) : 256;
        nodes = new int[4 * room];
        buckets = new int[room];
        cache = new int[3 * Math.min(room, MOST_CACHED)];
        this.mostNodes = mostNodes;
        this.workLeft = WORK_PER_NODE * mostNodes;
        nodes[4 * FALSE + VARIABLE] = Integer.MAX_VALUE;
        nodes[4 * TRUE + VARIABLE] = Integer.MAX_VALUE;
    }

    public int variable(int number) {
        return node(number, FALSE, TRUE);
    }

    /** True while at least {@code need} of the inputs are. */
    public int atLeast(int need, int[] inputs) {
        // The deepest go first, so that each further one is laid on top.
        int[] sorted = Arrays.stream(inputs)
                .boxed()
                .sorted(Comparator.comparingInt(input -> -nodes[4 * input + VARIABLE]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] reached = new int[need + 1];
        reached[0] = TRUE;
        for (int i = 0; i < sorted.length; i++) {
            for (int count = Math.min(need, i + 1); count >= Math.max(1, need - (sorted.length - 1 - i)); count--) {
                reached[count] = apply(TRUE, reached[count], apply(FALSE, reached[count - 1], sorted[i]));
            }
        }
        return reached[need];
    }

    /** AND if {@code decisive} is FALSE, and OR if it is TRUE. */
    private int apply(int decisive, int one, int other) {
        int a = Math.min(one, other);
        int b = Math.max(one, other);
        if (a <= TRUE || a == b) {
            return a == decisive ? a : b;
        }
        int key = 2 * a + decisive;
        int slot = 3 * (hash(key, b, 0) & (cache.length / 3 - 1));
        if (cache[slot] == key && cache[slot + 1] == b) {
            return cache[slot + 2];
        }
        if (--workLeft < 0) {
            throw new TooLarge();
        }
        int variable = Math.min(nodes[4 * a + VARIABLE], nodes[4 * b + VARIABLE]);
        int low = apply(decisive, branch(a, variable, LOW), branch(b, variable, LOW));
        int high = apply(decisive, branch(a, variable, HIGH), branch(b, variable, HIGH));
        int result = node(variable, low, high);
        // The cache may have grown meanwhile.
        slot = 3 * (hash(key, b, 0) & (cache.length / 3 - 1));
        cache[slot] = key;
        cache[slot + 1] = b;
        cache[slot + 2] = result;
        return result;
    }

    /** What the node becomes once the variable takes this side. One that does not test the variable stays as it is. */
    private int branch(int node, int variable, int side) {
        return nodes[4 * node + VARIABLE] == variable ? nodes[4 * node + side] : node;
    }

    private int node(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        int hash = hash(variable, low, high);
        for (int at = buckets[hash & (buckets.length - 1)]; at != 0; at = nodes[4 * at + NEXT]) {
            if (nodes[4 * at + LOW] == low && nodes[4 * at + HIGH] == high && nodes[4 * at + VARIABLE] == variable) {
                return at;
            }
        }
        if (size >= mostNodes) {
            throw new TooLarge();
        }
        if (size == buckets.length) {
            grow();
        }
        nodes[4 * size + VARIABLE] = variable;
        nodes[4 * size + LOW] = low;
        nodes[4 * size + HIGH] = high;
        link(size, hash);
        return size++;
    }

    private void link(int node, int hash) {
        int bucket = hash & (buckets.length - 1);
        nodes[4 * node + NEXT] = buckets[bucket];
        buckets[bucket] = node;
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 8 * size);
        buckets = new int[2 * size];
        for (int at = 2; at < size; at++) {
            link(at, hash(nodes[4 * at + VARIABLE], nodes[4 * at + LOW], nodes[4 * at + HIGH]));
        }
        cache = new int[3 * 2 * size];
    }

    private static int hash(int a, int b, int c) {
        int mixed = a * 0x9E3779B1 + b * 0x85EBCA6B + c * 0xC2B2AE35;
        return mixed ^ (mixed >>> 15);
    }

    /** The nodes under {@code root} as triples of variable, low and high, renumbered so that each follows its children. The first two stand for FALSE and TRUE. */
    public int[] extract(int root) {
        int[] numbers = new int[Math.max(root, TRUE) + 1];
        numbers[root] = 1;
        for (int at = root; at > TRUE; at--) {
            if (numbers[at] != 0) {
                numbers[nodes[4 * at + LOW]] = 1;
                numbers[nodes[4 * at + HIGH]] = 1;
            }
        }
        numbers[FALSE] = FALSE;
        numbers[TRUE] = TRUE;
        int count = 2;
        for (int at = 2; at <= root; at++) {
            if (numbers[at] != 0) {
                numbers[at] = count++;
            }
        }
        int[] triples = new int[3 * count];
        for (int at = 2; at <= root; at++) {
            if (numbers[at] != 0) {
                triples[3 * numbers[at]] = nodes[4 * at + VARIABLE];
                triples[3 * numbers[at] + 1] = numbers[nodes[4 * at + LOW]];
                triples[3 * numbers[at] + 2] = numbers[nodes[4 * at + HIGH]];
            }
        }
        return triples;
    }
}
