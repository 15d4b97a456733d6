package org.cobeam.validation.internal.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.ReferenceCurves;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;

/** The full calibration of TR 38.901 7.8.2, over the results of the companies that took part. */
public final class FullCalibration {
    /** The quick form keeps them all, since sampling error alone would push points out of the band. */
    private static final int USERS = 8000;

    private static final int LEAST_INSIDE = 380;
    private static final String COMPANIES = "3GPP companies";
    private static final List<Quantity> OF_FIRST = List.of(
            Quantity.GAIN, Quantity.SIR, Quantity.DELAY_SPREAD, Quantity.ASD, Quantity.ZSD, Quantity.ASA, Quantity.ZSA);
    private static final List<Quantity> OF_SECOND =
            List.of(Quantity.GAIN, Quantity.SIR, Quantity.LARGEST_VALUE, Quantity.SMALLEST_VALUE, Quantity.VALUE_RATIO);

    private final ReferenceCurves companies = new ReferenceCurves(FullCalibration.class, "companies.txt");
    private final Section section = new Section(
            "Calibration of the clustered channel",
            "TR 38.901 7.8.2 at 6 GHz, with about 8,000 users in each environment and configuration, on the channels that any scenario gets. The statistics are those of TR 38.900, which the companies in 3GPP R1-165975 ran. In configuration 1 the band spans their lowest and highest result; the dashed line is their mean.");
    private final List<List<String>> misses = new ArrayList<>();

    private FullCalibration() {}

    public static Section study(Lab lab) {
        FullCalibration study = new FullCalibration();
        study.firstConfiguration(lab);
        CalibrationSetup.ALL.forEach(setup -> study.secondConfiguration(setup, setup.second(lab, USERS)));
        return study.section
                .scenario("Configuration 1 in UMi", CalibrationSetup.ALL.get(0).firstYaml())
                .scenario("Configuration 2 in UMi", CalibrationSetup.ALL.get(0).secondYaml());
    }

    private void firstConfiguration(Lab lab) {
        List<Integer> inside = new ArrayList<>();
        for (CalibrationSetup setup : CalibrationSetup.ALL) {
            Sample sample = setup.first(lab, USERS);
            inside.add(OF_FIRST.stream()
                    .mapToInt(quantity -> countInside(setup.name(), quantity, sample.percentiles(quantity)))
                    .sum());
        }
        int total = inside.stream().mapToInt(count -> count).sum();
        section.table(List.of("Outside the band", "Percentile", "Cobeam", "Lowest", "Highest"), misses)
                .add(Check.holds(
                        "TR 38.901 full calibration, configuration 1: gain, SIR and five spreads at 19 percentiles",
                        "in the companies' band",
                        total + " of " + (total + misses.size()) + " inside (UMi, UMa, InH: "
                                + inside.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ")",
                        "At least " + LEAST_INSIDE + " inside.",
                        total >= LEAST_INSIDE));
    }

    private int countInside(String environment, Quantity quantity, double[] ours) {
        String row = environment + " 1 " + quantity;
        double[] lowest = companies.row(row + " lowest");
        double[] highest = companies.row(row + " highest");
        section.add(chart(environment + ", configuration 1", quantity)
                .bandAlongY(COMPANIES, Sample.percentileAxis(), lowest, highest)
                .dashed(COMPANIES, companies.row(row + " mean"), Sample.percentileAxis())
                .line("Cobeam", ours, Sample.percentileAxis(), new double[0]));
        int inside = 0;
        for (int i = 0; i < ours.length; i++) {
            if (ours[i] >= lowest[i] && ours[i] <= highest[i]) {
                inside++;
            } else {
                misses.add(List.of(
                        environment + ", " + quantity.text + " (" + quantity.unit + ")",
                        Sample.PERCENTILES.get(i).toString(),
                        Text.fixed(ours[i], 2),
                        Text.fixed(lowest[i], 2),
                        Text.fixed(highest[i], 2)));
            }
        }
        return inside;
    }

    private void secondConfiguration(CalibrationSetup setup, Sample sample) {
        List<String> gaps = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        boolean holds = true;
        for (Quantity quantity : OF_SECOND) {
            double[] ours = sample.percentiles(quantity);
            double[] mean = companies.row(setup.name() + " 2 " + quantity + " mean");
            section.add(chart(setup.name() + ", configuration 2", quantity)
                    .dashed(COMPANIES, mean, Sample.percentileAxis())
                    .line("Cobeam", ours, Sample.percentileAxis(), new double[0]));
            double gapDb = IntStream.range(0, ours.length)
                    .mapToDouble(i -> Math.abs(ours[i] - mean[i]))
                    .max()
                    .orElseThrow();
            gaps.add(Text.fixed(gapDb, 1));
            limits.add(Text.plain(toleranceDb(setup, quantity)));
            holds &= gapDb <= toleranceDb(setup, quantity);
        }
        section.add(Check.holds(
                "TR 38.901 full calibration, configuration 2, " + setup.name()
                        + ": gain, SIR, largest and smallest singular value, and their ratio",
                "the companies' mean",
                "largest gaps " + String.join(", ", gaps) + " dB",
                "At each of 19 percentiles, within " + String.join(", ", limits) + " dB.",
                holds));
    }

    /** The largest gaps of an independent implementation, and half a decibel more. */
    private static double toleranceDb(CalibrationSetup setup, Quantity quantity) {
        return switch (quantity) {
            case GAIN -> 1.6;
            case SIR -> 1.2;
            case LARGEST_VALUE -> 0.9;
            default -> setup.name().equals("InH") ? 5.5 : 3.4;
        };
    }

    private static Chart chart(String where, Quantity quantity) {
        return new Chart(where + ": " + quantity.text, quantity.axis(), "Users below (%)").rangeY(0, 100);
    }
}
