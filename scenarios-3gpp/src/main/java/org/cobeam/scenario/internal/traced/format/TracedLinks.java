package org.cobeam.scenario.internal.traced.format;

import org.cobeam.phy.spi.path.Paths;

/** The links from each cell to each traced position, as H of y = Hx without transmit power. Any thread may read them. */
public interface TracedLinks {
    /** Paths with their directions, apart from any array. */
    interface Rays extends TracedLinks {
        void add(int cell, int position, Paths out);

        /** Tells whether paths have a gain for each pair of polarisations. */
        boolean polarised();

        /** Tells whether the tool puts an array's first element at the traced point, and not its centre. */
        boolean fromFirstElement();
    }

    /** Links that have already been through the tracer's own arrays. A user may have only the first of its antennas. */
    interface ThroughArrays extends TracedLinks {
        int antennas();

        int userAntennas();

        /** Returns the mean power of an entry. */
        double gain(int cell, int position, int userAntennas);
    }

    /** Paths with a gain for each pair of antennas. */
    interface PortPaths extends ThroughArrays {
        void add(int cell, int position, int userAntennas, Paths out);

        /** Tells whether the directions of arrival, which set the Doppler shifts, are traced and not drawn. */
        boolean hasDirections();
    }
}
