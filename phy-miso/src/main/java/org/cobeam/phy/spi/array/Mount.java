package org.cobeam.phy.spi.array;

/**
 * One cell's panel as it stands.
 *
 * @param bearingDeg where it faces, anticlockwise from east (the x axis)
 */
public record Mount(PortPattern pattern, double bearingDeg) {}
