package org.cobeam.scenario.internal.traced;

import java.util.List;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.LocalDirection;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.array.Turns;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.internal.traced.format.TracedLinks;

/** A source's links with the arrays at their ends. Users' arrays all face +x, as the tracers' do by default. */
record TracedRadio(TracedLinks links, Antennas antennas, List<Mount> mounts) {
    /** A link that is weaker than this, −300 dB, would leave the range of a float. */
    private static final double LEAST_GAIN = 1e-30;

    /** Reads links. One thread uses an instance at a time. */
    final class Reader {
        private final ArrayResponse response = new ArrayResponse(antennas);
        private final LocalDirection departure = new LocalDirection();
        private final LocalDirection arrival = new LocalDirection();
        private final Paths scratch = new Paths();

        /** Returns the mean power of an entry, with the antennas' gains. */
        double gain(int cell, int position) {
            double gain;
            if (links instanceof TracedLinks.ThroughArrays own) {
                gain = own.gain(cell, position, antennas.userAntennas());
            } else {
                scratch.clear();
                ((TracedLinks.Rays) links).add(cell, position, scratch);
                gain = response.meanGain(scratch, mounts.get(cell), 0);
            }
            return gain < LEAST_GAIN ? 0 : gain;
        }

        void trace(int cell, int position, Paths out) {
            if (links instanceof TracedLinks.PortPaths paths) {
                paths.add(cell, position, antennas.userAntennas(), out);
            } else if (links instanceof TracedLinks.Rays rays) {
                rays.add(cell, position, out);
                for (int path = 0; rays.fromFirstElement() && path < out.count(); path++) {
                    moveToCentres(out, path, mounts.get(cell));
                }
            }
        }

        /** Returns a link's RMS delay spread, or NaN if it has no paths. */
        double delaySpreadS(int cell, int position) {
            scratch.clear();
            trace(cell, position, scratch);
            float[] entries = new float[2 * antennas.entries()];
            double[] moments = new double[3];
            for (int path = 0; path < scratch.count(); path++) {
                double power = response.entries(scratch, path, mounts.get(cell), 0, entries, 0);
                for (int order = 0; order < moments.length; order++) {
                    moments[order] += power * Math.pow(scratch.delayS(path), order);
                }
            }
            return Math.sqrt(Math.max(0, moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2)));
        }

        /** Cobeam's arrays lie about their centres. This turns a path from the first elements to there. */
        private void moveToCentres(Paths paths, int path, Mount mount) {
            departure.tilt(antennas.tiltDeg(mount));
            departure.aim(paths.departureZenithDeg(path), paths.departureAzimuthDeg(path) - mount.bearingDeg());
            arrival.aim(paths.arrivalZenithDeg(path), paths.arrivalAzimuthDeg(path));
            PortGrid grid = antennas.ports();
            double turns = 0.5 * (grid.columns() - 1) * antennas.columnSpacing() * departure.y()
                    + 0.5 * (grid.rows() - 1) * antennas.rowSpacing(mount.pattern()) * departure.z()
                    + (antennas.userAntennas() == 4 ? arrival.y() / 4 : 0);
            double re = paths.gainRe(path, 0, 0);
            double im = paths.gainIm(path, 0, 0);
            double cos = Turns.cos(turns);
            double sin = Turns.sin(turns);
            paths.setGain(path, re * cos - im * sin, re * sin + im * cos);
        }
    }
}
