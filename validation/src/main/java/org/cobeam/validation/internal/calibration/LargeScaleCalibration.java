package org.cobeam.validation.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;
import org.cobeam.validation.internal.calibration.CalibrationCurve.Metric;

/** Runs TR 38.901 7.8.1 on the {@code tr38901} presets, through the same code that places users for a campaign. */
public final class LargeScaleCalibration {
    private record UserLink(double couplingGainDb, double sirDb, double sinrDb) {}

    private LargeScaleCalibration() {}

    /**
     * Returns nine curves: coupling gain, SIR and SINR for UMi, UMa and InH.
     *
     * @param users the least number of users in each environment; 40,000 give a sampling error of up to 0.2 dB
     */
    public static List<CalibrationCurve> run(int users, long seed) {
        CompanyResults companies = new CompanyResults();
        return Stream.of(
                        Map.entry("UMi", "tr38901-umi"),
                        Map.entry("UMa", "tr38901-uma"),
                        Map.entry("InH", "tr38901-office"))
                .flatMap(environment -> {
                    List<UserLink> links = sample(environment.getValue(), users, seed);
                    String name = environment.getKey();
                    return Stream.of(
                            companies.compare(
                                    name, Metric.COUPLING_GAIN, links.stream().mapToDouble(UserLink::couplingGainDb)),
                            companies.compare(name, Metric.SIR, links.stream().mapToDouble(UserLink::sirDb)),
                            companies.compare(name, Metric.SINR, links.stream().mapToDouble(UserLink::sinrDb)));
                })
                .toList();
    }

    private static List<UserLink> sample(String preset, int users, long seed) {
        // The calibration drops users uniformly, whichever cell they attach to, and each draws its own shadowing.
        Scenario scenario = Scenario.parse("preset: " + preset)
                .with("layout.user_drop", "per-area")
                .with("shadowing.type", "independent");
        Settings settings = Point.allOf(scenario.source()).get(0).settings();
        DeploymentSource source = settings.openDeployments();
        double snrToGainDb = settings.snrToGainDb();
        List<UserLink> links = new ArrayList<>();
        for (int drop = 0; links.size() < users; drop++) {
            Deployment deployment = source.drop(RandomKey.of(seed, drop));
            for (int user = 0; user < deployment.users(); user++) {
                links.add(measure(deployment, user, snrToGainDb));
            }
        }
        return links;
    }

    private static UserLink measure(Deployment deployment, int user, double snrToGainDb) {
        int serving = deployment.servingCell(user);
        double signal = deployment.meanSnr(serving, user);
        double interference = 0;
        for (int cell = 0; cell < deployment.cells(); cell++) {
            interference += cell == serving ? 0 : deployment.meanSnr(cell, user);
        }
        return new UserLink(
                Decibels.fromRatio(signal) + snrToGainDb,
                Decibels.fromRatio(signal / interference),
                Decibels.fromRatio(signal / (interference + 1)));
    }
}
