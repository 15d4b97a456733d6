package org.cobeam.scenario.internal.clustering;

import java.util.Arrays;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.phy.spi.LargeScale;

/** Decides which cells coordinate with each other. All cells interfere, whatever their clusters. */
@Kind("clustering")
public interface Clustering {
    /** Returns the cluster of each cell, with no gaps in the numbers, from a drop that has the layout's clusters. */
    int[] form(LargeScale drop);

    /** Returns an upper bound on the size of a cluster. */
    int largest(int cells, int largestInLayout);

    /** The clusters that the layout has. */
    @Component(name = "layout", help = "The clusters that the layout or the cells file gives.")
    record FromLayout() implements Clustering {
        @Override
        public int[] form(LargeScale drop) {
            int[] clusters = new int[drop.cells()];
            Arrays.setAll(clusters, drop::cluster);
            return clusters;
        }

        @Override
        public int largest(int cells, int largestInLayout) {
            return largestInLayout;
        }
    }
}
