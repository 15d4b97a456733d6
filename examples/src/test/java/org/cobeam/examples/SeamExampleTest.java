package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Key;
import java.nio.file.Path;
import org.cobeam.campaign.Campaign;
import org.cobeam.core.InputException;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.scenario.Beamformer;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.settings.BuiltIn;
import org.junit.jupiter.api.Test;

class SeamExampleTest {
    private static final Path PLUGIN =
            Path.of(System.getProperty("cobeam.root"), "examples", "plugins", "NoisyReceiver.java");
    private static final Catalog NOISY = Catalog.standard().withPlugin(PLUGIN);
    private static final String STRONG_LINK = "{preset: rayleigh, cells: 1, snr: 90 dB, drops: 2, schemes: [free-set]}";

    /** Own noise of 1 % caps the SINR at 100. */
    private static final double CEILING_BPS_HZ = Math.log(101) / Math.log(2);

    @Test
    void aReplacedReceiverCapsSnapshotsEvenWhereABatchCouldRun() {
        assertThat(Campaign.rates(Scenario.parse(STRONG_LINK, NOISY))
                        .execute()
                        .get("free-set", "rate_per_cell_bps_hz")
                        .mean())
                .isCloseTo(CEILING_BPS_HZ, within(1e-5));
    }

    @Test
    void aReplacedReceiverCapsThePacketLevel() {
        Scenario scenario =
                Scenario.parse(STRONG_LINK, NOISY).with("link", "shannon").with("duration", "200 ms");
        // 10 MHz; one packet of 1,500 B in 200 ms is 0.06 Mbit/s.
        assertThat(Campaign.run(scenario)
                        .execute()
                        .get("free-set", "cell_throughput_mbps")
                        .mean())
                .isCloseTo(10 * CEILING_BPS_HZ, within(0.1));
    }

    @Test
    void aSeamIsPartOfTheFingerprint() {
        assertThat(Catalog.standard().with(new Ideal()).offers().fingerprint())
                .isNotEqualTo(Catalog.standard().offers().fingerprint());
    }

    @Test
    void twoPluginsCannotReplaceOneSeam() {
        assertThatThrownBy(() -> NOISY.with(new Ideal()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("replace the receiver");
    }

    @Test
    void beamsRefuseASeamThatTheyWouldIgnore() {
        assertThatThrownBy(() -> Beamformer.of("max-slnr", 1, 1, NOISY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("replaces the receiver");
    }

    private static final class Ideal extends Plugin {
        @Override
        protected void configure() {
            bind(ReceiverModel.class).to(Key.get(ReceiverModel.class, BuiltIn.class));
        }
    }
}
