package org.cobeam.phy.spi.array;

/**
 * How a cell's ports are arranged. They are numbered as the Type I codebook has them (TS 38.214 5.2.2.2.1): port
 * (polarisation × N1 + n1) × N2 + n2 stands in column n1 and row n2.
 *
 * @param columns N1
 * @param rows N2
 * @param polarisations 1 (vertical) or 2 (slanted by +45° and −45°)
 */
public record PortGrid(int columns, int rows, int polarisations) {
    public int ports() {
        return columns * rows * polarisations;
    }
}
