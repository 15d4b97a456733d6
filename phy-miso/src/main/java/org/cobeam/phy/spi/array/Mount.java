package org.cobeam.phy.spi.array;

/**
 * One cell's panel as it stands.
 *
 * @param bearingDeg where it faces, anticlockwise from east (the x axis)
 * @param leanDeg its own mechanical tilt below the horizon, on top of the array's
 */
public record Mount(PortPattern pattern, double bearingDeg, double leanDeg) {
    public Mount(PortPattern pattern, double bearingDeg) {
        this(pattern, bearingDeg, 0);
    }
}
