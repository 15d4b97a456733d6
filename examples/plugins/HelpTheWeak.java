import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;

/** A coordination scheme: each cell tells the others, in one bit a user, whose channel has faded. */
@Component(name = "help-the-weak", help = "Max-SLNR beams that take extra care of users in a fade.")
public record HelpTheWeak(
        @Param(help = "Extra weight of leakage to a faded user.", value = "10 dB", unit = Unit.DECIBELS)
        double careDb) implements Scheme {

    @Override
    public Supplier<Agent> agents(SchemeSetup setup) {
        return () -> new Cell(Math.pow(10, careDb / 10));
    }

    private static final class Cell implements Agent {
        private final double care;
        private final Set<Integer> fadedIds = new HashSet<>();
        private int reports;

        Cell(double care) {
            this.care = care;
        }

        @Override
        public void start(LocalView view, Exchange exchange) {
            fadedIds.clear();
            reports = 0;
            MessageWriter report = exchange.sendToAll(0);
            int first = view.firstUser(view.cell());
            for (int user = first; user < first + view.userCount(view.cell()); user++) {
                double norm =
                        NormOps_ZDRM.normF(CommonOps_ZDRM.extract(view.channels(), user, user + 1, 0, view.antennas()));
                boolean faded = norm * norm < view.antennas() * view.meanSnr(view.cell(), user) / 2;
                report.write(faded ? 1 : 0, 1);
            }
        }

        @Override
        public void receive(LocalView view, Message message, Exchange exchange) {
            int first = view.firstUser(message.from());
            for (int user = first; user < first + view.userCount(message.from()); user++) {
                if (message.read(1) == 1) {
                    fadedIds.add(view.userId(user));
                }
            }
            if (++reports == view.cells()) {
                exchange.decide();
            }
        }

        @Override
        public void formBeams(LocalView view, Beams beams) {
            double[] leakageWeights = new double[view.users()];
            for (int user = 0; user < view.users(); user++) {
                leakageWeights[user] = fadedIds.contains(view.userId(user)) ? care : 1;
            }
            int first = view.firstUser(view.cell());
            int streams = view.userCount(view.cell());
            for (int user = first; user < first + streams; user++) {
                beams.maxSlnr(user, leakageWeights, streams, 1.0 / streams);
            }
        }
    }
}
