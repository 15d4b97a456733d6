package org.cobeam.core.spi.random;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Two independent standard normal values from 64 random bits, by the ziggurat method (Marsaglia and Tsang, 2000). Each
 * half gives 10 bits for the layer and 22 for the value. It needs no stream, and half the bits of Commons RNG's sampler.
 */
public final class NormalPair {
    private static final int LAYERS = 1024;
    // The start of the tail, and the area of each layer under exp(−x²/2), that make 1,024 layers close at x = 0.
    private static final double TAIL_START = 4.038849846109505;
    private static final double LAYER_AREA = 0.001226324646353085;
    private static final double[] EDGES = edges();
    private static final double[] STEPS =
            Arrays.stream(EDGES).map(edge -> edge * 0x1p-22).toArray();

    /** A candidate beyond these lies past the next layer's edge, and so may be above the curve. */
    private static final double[] CORES = IntStream.range(0, LAYERS)
            .mapToDouble(layer -> Math.floor(EDGES[layer + 1] / STEPS[layer]) * STEPS[layer])
            .toArray();

    private NormalPair() {}

    public static double first(long bits) {
        return sample((int) bits, bits);
    }

    public static double second(long bits) {
        return sample((int) (bits >>> 32), ~bits);
    }

    /**
     * Writes the pair at one index of many SplitMix streams, each times its scale: all first values, then all second ones.
     *
     * @param bits scratch space for each stream. Filling it first is a loop that the compiler vectorises
     */
    public static void fill(long[] states, int index, double[] scales, double[] out, int at, long[] bits) {
        int count = states.length;
        for (int i = 0; i < count; i++) {
            bits[i] = SplitMix.at(states[i], index);
        }
        for (int i = fillCores(bits, scales, out, at, 0); i < count; i = fillCores(bits, scales, out, at, i + 1)) {
            out[at + i] = scales[i] * first(bits[i]);
            out[at + count + i] = scales[i] * second(bits[i]);
        }
    }

    /** Goes on to the first pair that is not within its layers' cores, and returns its place. That keeps calls out of the loop. */
    private static int fillCores(long[] bits, double[] scales, double[] out, int at, int from) {
        int secondsAt = at + bits.length;
        for (int i = from; i < bits.length; i++) {
            int low = (int) bits[i];
            int high = (int) (bits[i] >>> 32);
            double first = candidate(low);
            double second = candidate(high);
            if (!isInCore(low, first) || !isInCore(high, second)) {
                return i;
            }
            double scale = scales[i];
            out[at + i] = scale * first;
            out[secondsAt + i] = scale * second;
        }
        return bits.length;
    }

    private static double sample(int half, long spareBits) {
        double candidate = candidate(half);
        return isInCore(half, candidate) ? candidate : outsideTheCore(half & (LAYERS - 1), candidate, spareBits);
    }

    private static double candidate(int half) {
        return (half >> 9 | 1) * STEPS[half & (LAYERS - 1)];
    }

    private static boolean isInCore(int half, double candidate) {
        return Math.abs(candidate) <= CORES[half & (LAYERS - 1)];
    }

    private static double outsideTheCore(int layer, double x, long state) {
        if (layer == 0) {
            for (int i = 0; ; i += 2) {
                double beyond = -StrictMath.log(uniform(state, i)) / TAIL_START;
                if (-2 * StrictMath.log(uniform(state, i + 1)) > beyond * beyond) {
                    return Math.copySign(TAIL_START + beyond, x);
                }
            }
        }
        double floor = density(EDGES[layer]);
        boolean under = floor + uniform(state, 0) * LAYER_AREA / EDGES[layer] < density(x);
        return under ? x : first(SplitMix.at(state, 1));
    }

    /** Returns a value in (0, 1]. */
    private static double uniform(long state, int index) {
        return (double) ((SplitMix.at(state, index) >>> 11) + 1) * 0x1p-53;
    }

    private static double density(double x) {
        return Math.exp(-0.5 * x * x);
    }

    private static double[] edges() {
        double[] edges = new double[LAYERS + 1];
        edges[1] = TAIL_START;
        edges[0] = LAYER_AREA / StrictMath.exp(-0.5 * TAIL_START * TAIL_START);
        for (int i = 1; i < LAYERS - 1; i++) {
            edges[i + 1] =
                    Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edges[i] + StrictMath.exp(-0.5 * edges[i] * edges[i])));
        }
        return edges;
    }
}
