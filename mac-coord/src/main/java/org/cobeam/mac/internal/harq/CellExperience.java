package org.cobeam.mac.internal.harq;

/** How much better than their plain measurements a cell's users have typically fared when they were served. */
public final class CellExperience {
    private double boost = Double.NaN;

    void add(double userBoost) {
        boost = Double.isNaN(boost) ? userBoost : InterferenceEstimate.towards(boost, userBoost, 4);
    }

    /** Returns by how much a user's own experience falls short of the cell's; at least 1. */
    double shortfall(double userBoost) {
        return boost > userBoost ? boost / userBoost : 1;
    }
}
