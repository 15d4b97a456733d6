package org.cobeam.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cobeam.config.spi.array.DropArray;
import org.cobeam.config.spi.array.ServingList;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.BeamSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The channel file of {@code beams}, and how to read it. */
final class ChannelFileOptions {
    private static final String STRONGEST = "strongest";

    @Parameters(
            paramLabel = "CHANNELS",
            description = "A complex array [drop, cell, user, antenna] in a .npy, .npz, MATLAB or HDF5 file,"
                    + " or a CSV with the columns drop,cell,user,antenna,re,im.")
    private Path file;

    @Option(names = "--array", paramLabel = "NAME", description = "Which array, if the file has several complex ones.")
    private @Nullable String name;

    @Option(
            names = "--axes",
            paramLabel = "NAMES",
            description =
                    "The array's axes in order, from drop, time, subband, cell, user, user_antenna, antenna, and _"
                            + " for one of length 1. NAME=I takes one index. Example: user,_,antenna,subband=0.")
    private @Nullable String axes;

    @Option(
            names = "--serving",
            paramLabel = "CELLS",
            description = "Each user's cell, from 0: a list such as 0,0,1, a file, or strongest. By default the"
                    + " file's array `serving`, or else users in order, equally many in each cell.")
    private @Nullable String serving;

    @Option(
            names = "--conjugate",
            description = "The array is H of y = Hx, as ray tracers write it. By default it is h, and y = h^H x.")
    private boolean conjugate;

    Path file() {
        return file;
    }

    Channels read() {
        DropArray array = DropArray.channels(file, name, axes);
        if (serving == null) {
            return new Channels(array, ServingList.beside(file, array).orElse(null));
        }
        return new Channels(array, serving.equals(STRONGEST) ? null : ServingList.of(serving, array));
    }

    /** What was read. */
    final class Channels {
        private final DropArray array;
        private final @Nullable ServingList list;
        private final int cells;
        private final int users;
        private final int antennas;

        private Channels(DropArray array, @Nullable ServingList list) {
            this.array = array;
            this.list = list;
            cells = array.shape().get(1);
            users = array.shape().get(2);
            antennas = array.shape().get(3);
        }

        DropArray array() {
            return array;
        }

        /** Returns h, [cell][user][antenna] as (re, im) pairs. */
        double[] drop(int drop) {
            double[] values = array.drop(drop);
            for (int i = 1; conjugate && i < values.length; i += 2) {
                values[i] = -values[i];
            }
            return values;
        }

        /** Tells whether a user's number does not give its cell. */
        boolean unordered() {
            return list != null || serving != null;
        }

        /** Returns each user's cell in a drop that has these values. */
        int[] serving(int drop, double[] values) {
            if (list != null) {
                return list.drop(drop);
            }
            if (serving != null) {
                return IntStream.range(0, users)
                        .map(user -> strongestCell(user, values))
                        .toArray();
            }
            try {
                return BeamSolver.evenlyServed(cells, users, antennas);
            } catch (InputException e) {
                throw new InputException(e.getMessage() + "; --serving allows unequal cells");
            }
        }

        private int strongestCell(int user, double[] values) {
            int best = 0;
            double bestPower = 0;
            for (int cell = 0; cell < cells; cell++) {
                int from = 2 * antennas * (cell * users + user);
                double power = Arrays.stream(values, from, from + 2 * antennas)
                        .map(part -> part * part)
                        .sum();
                if (power > bestPower) {
                    best = cell;
                    bestPower = power;
                }
            }
            return best;
        }

        /** States the shape, since any array of three or four axes fits the usual order. */
        String reading() {
            return "read " + array.origin() + ": " + count(array.shape().get(0), "drop") + ", " + count(cells, "cell")
                    + ", " + count(users, "user") + ", " + count(antennas, "antenna")
                    + (axes == null ? "; for another order, use --axes" : "");
        }

        String cellsOfUsers(int[] firstServing) {
            String rule = list != null ? "from " + list.origin() : serving != null ? "by strength" : "in order";
            return "Users in each cell, " + rule + (unordered() && array.shape().get(0) > 1 ? ", in drop 0: " : ": ")
                    + Arrays.toString(BeamSolver.loads(cells, firstServing))
                    + (conjugate ? ". A user hears Hw" : ". A user hears h^H w; for H of y = Hx, use --conjugate");
        }
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
