package org.cobeam.scenario.internal.traced.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;

/** The result of Sionna RT's {@code cfr()}: each link at a list of frequencies. It has no paths, and so no Doppler shifts. */
public final class FrequencyResponses implements TracedLinks.ThroughArrays {
    private static final double LARGEST_POWER = Decibels.toRatio(RayTable.LARGEST_GAIN_DB);
    private static final double UNIT_ENERGY_TOLERANCE = 1e-3;

    private final LinkArray values;
    private final int step;
    private final int count;
    /** From the carrier; empty if the file has none. */
    private final double[] offsetsHz;

    FrequencyResponses(LinkArray values, int step, Optional<NumericArray> frequencies) {
        this.values = values;
        this.step = step;
        count = values.innerLength(1);
        offsetsHz = frequencies.map(this::offsets).orElse(new double[0]);
        boolean normalised = true;
        boolean any = false;
        for (int position = 0; position < values.positions(); position++) {
            for (int cell = 0; cell < values.cells(); cell++) {
                double gain = gain(cell, position, userAntennas());
                if (!(gain <= LARGEST_POWER)) {
                    throw values.error(cell, position, "a gain that is NaN, or above 100 dB");
                }
                any |= gain > 0;
                normalised = normalised && (gain == 0 || hasUnitEnergy(cell, position));
            }
        }
        if (any && normalised) {
            throw values.values()
                    .error(
                            "every link has unit energy, so the cells' strengths are lost; call cfr() with normalize=False");
        }
    }

    private double[] offsets(NumericArray frequencies) {
        if (frequencies.size() != count) {
            throw frequencies.error(
                    "has the shape " + frequencies.shape() + ", but the channel has " + count + " frequencies");
        }
        double[] hz = IntStream.range(0, count).mapToDouble(frequencies::re).toArray();
        if (!Arrays.stream(hz).allMatch(Double::isFinite)) {
            throw frequencies.error("must be finite");
        }
        return hz;
    }

    private boolean hasUnitEnergy(int cell, int position) {
        double mean = IntStream.range(0, values.innerLength(0))
                .mapToDouble(time -> meanPower(cell, position, userAntennas(), time))
                .average()
                .orElseThrow();
        return Math.abs(mean - 1) < UNIT_ENERGY_TOLERANCE;
    }

    @Override
    public int antennas() {
        return values.antennas();
    }

    @Override
    public int userAntennas() {
        return values.userAntennas();
    }

    @Override
    public double gain(int cell, int position, int userAntennas) {
        return meanPower(cell, position, userAntennas, step);
    }

    private double meanPower(int cell, int position, int userAntennas, int time) {
        double sum = 0;
        for (int pair = 0; pair < userAntennas * antennas(); pair++) {
            for (int frequency = 0; frequency < count; frequency++) {
                sum += values.power(values.at(cell, position, pair / antennas(), pair % antennas(), time, frequency));
            }
        }
        return sum / ((double) userAntennas * antennas() * count);
    }

    /**
     * Returns the traced frequency nearest to an offset from the carrier, and refuses one outside the traced band. With none
     * in the file, they are those of Sionna's {@code subcarrier_frequencies} over the carrier's bandwidth.
     */
    public int nearest(double offsetHz, Carrier carrier) {
        // Users also save the frequencies with the carrier added.
        double originHz = offsetsHz.length > 0 && offsetsHz[0] > carrier.frequencyHz() / 2 ? carrier.frequencyHz() : 0;
        double[] hz = IntStream.range(0, count)
                .mapToDouble(i -> offsetsHz.length > 0
                        ? offsetsHz[i] - originHz
                        : (i - Math.floorDiv(count, 2)) * carrier.bandwidthHz() / count)
                .toArray();
        var band = Arrays.stream(hz).summaryStatistics();
        double spacingHz = count == 1 ? 0 : (band.getMax() - band.getMin()) / (count - 1);
        if (offsetHz < band.getMin() - spacingHz - 1 || offsetHz > band.getMax() + spacingHz + 1) {
            throw new InputException(
                    "carrier.bandwidth",
                    String.format(
                            Locale.ROOT,
                            "a subband lies %.3f MHz from the carrier, but the source was traced from %.3f to %.3f MHz;"
                                    + " narrow the band, or save cir()",
                            offsetHz / 1e6,
                            band.getMin() / 1e6,
                            band.getMax() / 1e6));
        }
        return IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(hz[i] - offsetHz)))
                .orElseThrow();
    }

    /** Writes scale × conj(H) at one frequency, [user antenna][antenna][re, im]. */
    public void read(int cell, int position, int userAntennas, int frequency, double scale, double[] out, int at) {
        for (int pair = 0; pair < userAntennas * antennas(); pair++) {
            long from = values.at(cell, position, pair / antennas(), pair % antennas(), step, frequency);
            out[at + 2 * pair] = scale * values.values().re(from);
            out[at + 2 * pair + 1] = -scale * values.values().im(from);
        }
    }
}
