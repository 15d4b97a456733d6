import jakarta.inject.Inject;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.spi.settings.BuiltIn;

/** Replaces a seam: every user's receiver adds noise of its own, 20 dB below the wanted signal. */
public class NoisyReceiver extends Plugin {
    private static final double NOISE_OVER_SIGNAL = 0.01;

    @Override
    protected void configure() {
        bind(ReceiverModel.class).to(Model.class);
    }

    record Model(ReceiverModel builtIn) implements ReceiverModel {
        @Inject
        Model(@BuiltIn ReceiverModel builtIn) {
            this.builtIn = builtIn;
        }

        @Override
        public Receiver open(int mostUsers) {
            return new Noisy(builtIn.open(mostUsers));
        }
    }

    record Noisy(Receiver ideal) implements Receiver {
        @Override
        public void reset(int users, long keyBits) {
            ideal.reset(users, keyBits);
        }

        @Override
        public void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper) {
            ideal.add(channels, beams, firstOwn, dirtyPaper);
        }

        @Override
        public double interferenceAndNoise(int user) {
            return ideal.interferenceAndNoise(user) * (1 + NOISE_OVER_SIGNAL * ideal.sinr(user));
        }

        @Override
        public double overheard(int user, double[] servingLink) {
            return ideal.overheard(user, servingLink);
        }

        @Override
        public double sinr(int user) {
            return ideal.sinr(user) / (1 + NOISE_OVER_SIGNAL * ideal.sinr(user));
        }
    }
}
