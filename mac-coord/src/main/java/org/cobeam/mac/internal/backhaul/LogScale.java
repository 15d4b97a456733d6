package org.cobeam.mac.internal.backhaul;

/**
 * The values that a field of a message can hold: equal steps on a logarithmic scale. Values beyond it get the nearest end.
 *
 * @param lowest the smallest positive value
 * @param hasZero whether one code stands for exactly 0
 */
record LogScale(int bits, double lowest, double stepOctaves, boolean hasZero) {
    private static final double NEPERS_PER_OCTAVE = Math.log(2);

    double round(double value) {
        if (hasZero && value == 0) {
            return 0;
        }
        double steps = Math.rint(Math.log(value / lowest) / (stepOctaves * NEPERS_PER_OCTAVE));
        return lowest * Math.pow(2, stepOctaves * Math.max(0, Math.min((1 << bits) - (hasZero ? 2 : 1), steps)));
    }
}
