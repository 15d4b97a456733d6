package org.cobeam.validation.internal.checks;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.spi.Decibels;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.ClosedForms;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;

/** Transmitter noise and users with several antennas, where the mean rate under Rayleigh fading has a closed form. */
public final class ReceiverLaws {
    private static final String SCENARIO = """
            preset: rayleigh
            antennas: 1
            drops: 10000
            schemes: [max-snr]
            %s
            sweep:
              snr: [0 dB, 10 dB, 20 dB, 30 dB, 40 dB, 50 dB]
            """;
    private static final int INTERFERERS = 2;
    private static final int FEW_SAMPLES = 4;
    private static final int LOSS_STEPS = 100;

    private ReceiverLaws() {}

    public static Section study(Lab lab) {
        Chart ceiling = chart("Transmitter noise: one cell with one antenna");
        Check noise = new Check("Rate under transmitter noise, against its closed form (bit/s/Hz)", 0);
        for (double percent : new double[] {3.5, 8, 17.5}) {
            Curve rate = rate(lab, "cells: 1\ntransmitter: {evm: " + percent + " %}");
            noise.add(
                    ceiling,
                    "EVM " + Text.plain(percent) + " %",
                    rate,
                    "dB",
                    snrDb -> noisyRateBpsHz(percent / 100, snrDb));
        }
        Chart combining = chart("Receivers: three cells with one antenna each");
        Check mrc = new Check("Rate of MRC under two interferers, against its closed form (bit/s/Hz)", 0);
        Check irc = new Check("Rate of MMSE-IRC under two interferers, against its closed form (bit/s/Hz)", 0);
        for (int antennas : new int[] {2, 4}) {
            mrc.add(
                    combining,
                    "MRC, " + antennas + " antennas",
                    rate(lab, antennas, "mrc"),
                    "dB",
                    snrDb -> ClosedForms.meanRateBpsHz(antennas, INTERFERERS, snrDb));
            irc.add(
                    combining,
                    "IRC, " + antennas + " antennas",
                    rate(lab, antennas, "irc, covariance_samples: 1000000"),
                    "dB",
                    snrDb -> ircRateBpsHz(antennas, snrDb, 1));
        }
        irc.add(
                combining,
                "IRC, 4 antennas, " + FEW_SAMPLES + " samples",
                rate(lab, 4, "irc, covariance_samples: " + FEW_SAMPLES),
                "dB",
                snrDb -> sampledIrcRateBpsHz(4, snrDb));
        return new Section(
                        "Transmitter noise and receivers",
                        "With one antenna at the cell, transmitter noise holds the SINR below 1 / EVM². MRC on R antennas has a Gamma(R) signal and exponential interferers. MMSE-IRC follows the law of Gao, Smith and Clark (1998), and loses a Beta-distributed share of its SINR if it estimates the covariance from samples.")
                .add(ceiling)
                .add(combining)
                .add(noise.finding())
                .add(mrc.finding())
                .add(irc.finding());
    }

    private static Curve rate(Lab lab, int antennas, String receiver) {
        return rate(
                lab,
                "cells: " + (INTERFERERS + 1) + "\nuser_antennas: " + antennas + "\nreceiver: {type: " + receiver
                        + "}");
    }

    private static Curve rate(Lab lab, String keys) {
        return lab.rates(SCENARIO.formatted(keys)).of("max-snr");
    }

    private static double noisyRateBpsHz(double evm, double snrDb) {
        return ClosedForms.overGamma(
                1, gain -> ClosedForms.log2OnePlus(gain / (Decibels.toRatio(-snrDb) + evm * evm * gain)));
    }

    /** Averages over the share of the SINR that is kept, Beta(M − R + 2, R − 1) for M samples and R antennas. */
    private static double sampledIrcRateBpsHz(int antennas, double snrDb) {
        BetaDistribution kept = BetaDistribution.of(FEW_SAMPLES - antennas + 2.0, antennas - 1.0);
        return IntStream.range(0, LOSS_STEPS)
                .mapToDouble(step -> (step + 0.5) / LOSS_STEPS)
                .map(share -> kept.density(share) * ircRateBpsHz(antennas, snrDb, share) / LOSS_STEPS)
                .sum();
    }

    /** Returns E[log2(1 + share·SINR)], the integral of P(SINR > z)·share / (1 + share·z) / ln 2, by steps in ln z. */
    private static double ircRateBpsHz(int antennas, double snrDb, double share) {
        double logStep = 0.2;
        return IntStream.range(-100, 100)
                        .mapToDouble(step -> Math.exp(step * logStep))
                        .map(z -> ircSurvival(antennas, z / Decibels.toRatio(snrDb), z) * share * z / (1 + share * z))
                        .sum()
                * logStep
                / Math.log(2);
    }

    /**
     * Returns P(SINR > z) for K interferers as strong as the signal. Their law says that it is the chance that a
     * Poisson(z / SNR) and a Binomial(K, z / (1 + z)) count add up to fewer than the antennas.
     */
    private static double ircSurvival(int antennas, double zOverSnr, double z) {
        BinomialDistribution strong = BinomialDistribution.of(INTERFERERS, z / (1 + z));
        double sum = 0;
        double poisson = Math.exp(-zOverSnr);
        for (int count = 0; count < antennas; count++) {
            sum += poisson * strong.cumulativeProbability(antennas - 1 - count);
            poisson *= zOverSnr / (count + 1);
        }
        return sum;
    }

    private static Chart chart(String title) {
        return new Chart(title, Rates.SNR_AXIS, Rates.RATE_AXIS)
                .note("Markers are simulated, and lines are closed forms.");
    }
}
