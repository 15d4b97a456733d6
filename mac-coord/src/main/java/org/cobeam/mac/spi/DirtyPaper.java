package org.cobeam.mac.spi;

/** Marks a scheme whose users are spared the beams of their own cell's earlier users. No real link does that. */
public interface DirtyPaper {}
