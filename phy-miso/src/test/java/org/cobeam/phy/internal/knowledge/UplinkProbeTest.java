package org.cobeam.phy.internal.knowledge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.knowledge.UplinkSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell's noise is −99 dBm in 10 MHz, and P0 for that band −62.55 dBm. 16,000 entries give a standard error of 0.8 %. */
class UplinkProbeTest {
    private static final int SLOTS = 4000;
    private static final double SENT_SNR = 1e13;

    @ParameterizedTest
    @CsvSource({
        // loss, compensation, and the pilot's SNR: power − loss + 99 + 9
        "100, 0.8, 25.447",
        "70, 0.8, 31.447",
        "70, 1, 45.447",
        "80, 1, 45.447",
        "50, 0, -4.553",
        // These users are at their 23 dBm.
        "130, 0.8, 1",
        "100, 1, 31"
    })
    void powerControlSetsTheError(double lossDb, double compensation, double pilotSnrDb) {
        assertError(new Losses(new double[] {lossDb}), compensation, 32, pilotSnrDb);
    }

    @Test
    void aNeighboursUserIsKnownByItsPowerTowardsItsOwnCell() {
        // User 1 has 70 dB to its own cell, so it sends −62.55 + 56 dBm, which reach cell 0 over 95 dB.
        Sounded sounded = sound(new Losses(new double[] {80, 95}, new double[] {100, 70}), 0.8, 32, 1, 0);
        assertThat(sounded.errorShare()).isCloseTo(1 / (1 + Math.pow(10, 0.6447)), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({
        // All send 23 dBm, and user 0 arrives at −87 dBm. Users 1 to 3 arrive at −85, −82 and −89 dBm, so with the
        // noise all four disturb by −79.643 dBm, and user 2 alone by −81.914 dBm.
        "1, 1.643",
        "2, 3.914",
        "4, 21"
    })
    void usersOnOneResourceDisturbEachOther(int resources, double pilotSinrDb) {
        assertError(new Losses(new double[] {110, 108, 105, 112}), 1, resources, pilotSinrDb);
    }

    @Test
    void contaminationBendsTheEstimateTowardsTheOtherUser() {
        // After despreading, the other user has half of the pilot's power. A matched beam then gives it 1 + N / 2 times
        // what a random one would.
        Losses links = new Losses(new double[] {100, 91});
        assertThat(sound(links, 1, 1, 0, 1).leakage()).isCloseTo(1 + KnowledgeRig.ANTENNAS / 2.0, withinPercentage(7));
        assertThat(sound(links, 1, 2, 0, 1).leakage()).isCloseTo(1, withinPercentage(7));
    }

    private static void assertError(Losses links, double compensation, int resources, double pilotSinrDb) {
        Sounded sounded = sound(links, compensation, resources, 0, 0);
        double expected = 1 / (1 + Math.pow(10, pilotSinrDb / 10));
        assertThat(sounded.errorShare()).isCloseTo(expected, withinPercentage(3));
        assertThat(sounded.statedShare()).isCloseTo(expected, withinPercentage(0.1));
    }

    /** Shares of the link's power, and what a beam along the estimate sends to a victim over what a random one would. */
    private record Sounded(double errorShare, double statedShare, double leakage) {}

    private static Sounded sound(Losses links, double compensation, int resources, int user, int victim) {
        UplinkSettings uplink = new UplinkSettings(23, -80, compensation, 5, 9, resources);
        KnowledgeRig rig = new KnowledgeRig(
                KnowledgeRig.fresh(KnowledgeSettings.Method.SOUNDING, null, uplink), KnowledgeRig.FDD, Double.NaN);
        ChannelSource truth = rig.truth(links, 1);
        Knowledge known = rig.open(truth, links, 1);
        double error = 0;
        double leaked = 0;
        double sent = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            truth.advanceTo(slot);
            known.advanceTo(slot);
            double[] estimate = KnowledgeRig.read(known, user);
            error += KnowledgeRig.meanSquaredGap(KnowledgeRig.read(truth, user), estimate) / SLOTS;
            leaked += Vectors.gain(KnowledgeRig.read(truth, victim), 0, estimate, 0, estimate.length);
            sent += Vectors.power(estimate, 0, estimate.length);
        }
        double power = links.meanSnr(0, user);
        return new Sounded(error / power, known.errorPower(0, user) / power, leaked / sent / links.meanSnr(0, victim));
    }

    /** Losses in dB, [cell][user]. */
    private static final class Losses implements LargeScale {
        private final double[][] db;

        Losses(double[]... db) {
            this.db = db;
        }

        @Override
        public int cells() {
            return db.length;
        }

        @Override
        public int users() {
            return db[0].length;
        }

        @Override
        public double meanSnr(int cell, int user) {
            return SENT_SNR * Math.pow(10, -db[cell][user] / 10);
        }

        @Override
        public double sentSnr(int cell) {
            return SENT_SNR;
        }

        @Override
        public boolean lineOfSight(int cell, int user) {
            return false;
        }

        @Override
        public double departureAngleRad(int cell, int user) {
            return 0;
        }

        @Override
        public int servingCell(int user) {
            return user * cells() / users();
        }

        @Override
        public int cluster(int cell) {
            return 0;
        }
    }
}
