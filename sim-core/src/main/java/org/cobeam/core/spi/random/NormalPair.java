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
    private static final int[] CORE_STEPS = IntStream.range(0, LAYERS)
            .map(layer -> (int) (EDGES[layer + 1] / STEPS[layer]))
            .toArray();

    private NormalPair() {}

    public static double first(long bits) {
        return sample((int) bits, bits);
    }

    public static double second(long bits) {
        return sample((int) (bits >>> 32), ~bits);
    }

    /**
     * Writes the pair at one index of many SplitMix streams, each times its scale. The few draws outside their layer's core are put right
     * afterwards, which keeps calls and branches out of the main loop.
     */
    public static void fill(
            long[] states, int index, double[] scales, double[] firsts, double[] seconds, int[] scratch) {
        int count = 0;
        for (int i = 0; i < states.length; i++) {
            long bits = SplitMix.at(states[i], index);
            int first = (int) bits;
            int second = (int) (bits >>> 32);
            double scale = scales[i];
            firsts[i] = scale * candidate(first);
            seconds[i] = scale * candidate(second);
            if ((coreMargin(first) | coreMargin(second)) < 0) {
                scratch[count++] = i;
            }
        }
        for (int j = 0; j < count; j++) {
            int i = scratch[j];
            long bits = SplitMix.at(states[i], index);
            firsts[i] = scales[i] * first(bits);
            seconds[i] = scales[i] * second(bits);
        }
    }

    private static double sample(int half, long spareBits) {
        return coreMargin(half) >= 0
                ? candidate(half)
                : outsideTheCore(half & (LAYERS - 1), candidate(half), spareBits);
    }

    private static double candidate(int half) {
        return (half >> 9 | 1) * STEPS[half & (LAYERS - 1)];
    }

    /** Is negative where the candidate lies beyond the next layer's edge, and so may be above the curve. */
    private static int coreMargin(int half) {
        return CORE_STEPS[half & (LAYERS - 1)] - Math.abs(half >> 9 | 1);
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
