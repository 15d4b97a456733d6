package org.cobeam.campaign.spi.work;

import java.io.Serializable;

/** One drop of one sweep point, both counted from 0, to be run alone. */
public record OneDrop(int point, long drop) implements Serializable {}
