package org.cobeam.mac.internal.scheme.activeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** One cluster with random links, whose agents trade messages in a random order. */
final class Rig {
    final int users;
    final int antennas;
    final double[] gains;
    final double[] weights;
    final double[][] channels;
    final CellView[] views;
    /** What each cell has reported in the last round. */
    final List<List<Field>> reports = new ArrayList<>();

    int trips;
    private final RandomStream random;
    private final List<Letter> underWay = new ArrayList<>();
    private int decisions;

    record Field(long value, int bits) {}

    private record Letter(int from, int to, int step, List<Field> fields) {}

    /** Gains are spread evenly over the {@code spreadDb} below {@code snrDb}, and weights over 1 to 10. */
    Rig(long seed, CellView.Terms terms, int[] streams, double snrDb, double spreadDb) {
        random = RandomKey.of(seed, 0).stream();
        users = Arrays.stream(streams).sum();
        antennas = terms.antennas();
        gains = new double[streams.length * users];
        Arrays.setAll(gains, link -> Math.pow(10, (snrDb - spreadDb * random.nextDouble()) / 10));
        weights = new double[users];
        Arrays.setAll(weights, user -> terms.weighted() ? random.nextDouble(1, 10) : 1);
        // GainTable gives every cell the same number of users, so the roster alone says who serves whom.
        int padded = streams.length * users;
        double[] table = new double[streams.length * padded];
        for (int cell = 0; cell < streams.length; cell++) {
            System.arraycopy(gains, cell * users, table, cell * padded, users);
        }
        Roster roster = new Roster(
                Cluster.of(new GainTable(streams.length, padded, table)).get(0), users);
        roster.clear(0);
        for (int count : streams) {
            for (int stream = 0; stream < count; stream++) {
                roster.add(roster.users(), weights[roster.users()]);
            }
            roster.endCell();
        }
        channels = new double[streams.length][2 * antennas * users];
        views = new CellView[streams.length];
        for (int cell = 0; cell < streams.length; cell++) {
            views[cell] = new CellView(terms, roster);
            fade(cell);
        }
    }

    static CellView.Terms shannon(int antennas) {
        return new CellView.Terms(antennas, RateCurve.SHANNON, false, true);
    }

    static int[] cells(int count, int streams) {
        return IntStream.range(0, count).map(cell -> streams).toArray();
    }

    /** Draws a cell's channels anew. */
    void fade(int cell) {
        Arrays.setAll(
                channels[cell], i -> random.nextGaussian() * Math.sqrt(gains[cell * users + i / (2 * antennas)] / 2));
        views[cell].load(cell, channels[cell], 0);
    }

    /** Runs one round, checks that all cells end with the same set, and returns their agents. */
    List<Agent> round(ActiveSet scheme) {
        List<Agent> agents = Stream.generate(scheme.agents(new SharedTables(antennas)))
                .limit(views.length)
                .toList();
        reports.clear();
        trips = 0;
        decisions = 0;
        for (int cell = 0; cell < views.length; cell++) {
            reports.add(new ArrayList<>());
            agents.get(cell).start(views[cell], exchange(cell));
        }
        while (!underWay.isEmpty()) {
            Letter letter = underWay.remove(random.nextInt(underWay.size()));
            if (letter.step() == ActiveSetAgent.REPORT) {
                reports.get(letter.from()).addAll(letter.fields());
            }
            agents.get(letter.to()).receive(views[letter.to()], open(letter), exchange(letter.to()));
        }
        assertThat(decisions).isEqualTo(views.length);
        assertThat(agents.stream().map(this::chosenBy).distinct()).hasSize(1);
        return agents;
    }

    List<Integer> choose(ActiveSet scheme) {
        return chosenBy(round(scheme).get(0));
    }

    /** The plain version: βᵤhᵤᴴ(Σ βⱼhⱼhⱼᴴ + m·I)⁻¹hᵤ by EJML's general solver. */
    double slnr(int user, List<Integer> set) {
        LocalView view = views[views[0].cellOf(user)];
        long streams =
                set.stream().filter(other -> view.cellOf(other) == view.cell()).count();
        ZMatrixRMaj leakage = CommonOps_ZDRM.identity(antennas);
        CommonOps_ZDRM.scale((double) streams, 0, leakage);
        for (int other : set) {
            if (other != user) {
                ZMatrixRMaj h = weighted(view, other);
                CommonOps_ZDRM.multAdd(h, CommonOps_ZDRM.transposeConjugate(h, null), leakage);
            }
        }
        ZMatrixRMaj own = weighted(view, user);
        ZMatrixRMaj beam = new ZMatrixRMaj(antennas, 1);
        assertThat(CommonOps_ZDRM.solve(leakage, own, beam)).isTrue();
        ZMatrixRMaj product = new ZMatrixRMaj(1, 1);
        CommonOps_ZDRM.multTransA(own, beam, product);
        return product.getReal(0, 0);
    }

    double score(List<Integer> set) {
        return set.stream()
                .mapToDouble(user -> weights[user] * views[0].rate(slnr(user, set)))
                .sum();
    }

    private ZMatrixRMaj weighted(LocalView view, int user) {
        int serving = view.cellOf(user);
        double beamSnr = gains[serving * users + user] / view.userCount(serving);
        double[] entries = Arrays.copyOfRange(channels[view.cell()], 2 * antennas * user, 2 * antennas * (user + 1));
        ZMatrixRMaj h = new ZMatrixRMaj(antennas, 1, true, entries);
        CommonOps_ZDRM.scale(Math.sqrt(Math.min(1, view.saturationSinr() / beamSnr)), 0, h);
        return h;
    }

    private List<Integer> chosenBy(Agent agent) {
        return IntStream.range(0, users).filter(agent::chose).boxed().toList();
    }

    private Exchange exchange(int cell) {
        return new Exchange() {
            @Override
            public MessageWriter send(int toCell, int step) {
                return post(cell, IntStream.of(toCell), step);
            }

            @Override
            public MessageWriter sendToAll(int step) {
                trips++;
                return post(cell, IntStream.range(0, views.length), step);
            }

            @Override
            public void decide() {
                decisions++;
            }
        };
    }

    private MessageWriter post(int from, IntStream receivers, int step) {
        List<Field> fields = new ArrayList<>();
        receivers.forEach(to -> underWay.add(new Letter(from, to, step, fields)));
        return (value, bits) -> {
            assertThat(value >>> bits).isZero();
            fields.add(new Field(value, bits));
        };
    }

    private static Message open(Letter letter) {
        ArrayDeque<Field> unread = new ArrayDeque<>(letter.fields());
        return new Message() {
            @Override
            public int from() {
                return letter.from();
            }

            @Override
            public int step() {
                return letter.step();
            }

            @Override
            public long read(int bits) {
                // Fields of no bits need not be read.
                while (bits > 0 && unread.element().bits() == 0) {
                    unread.remove();
                }
                assertThat(bits == 0 || unread.element().bits() == bits).isTrue();
                return bits == 0 ? 0 : unread.remove().value();
            }
        };
    }
}
