package org.cobeam.validation.spi;

import java.io.IOException;
import java.nio.file.Path;

/** The findings of a run of the suite. */
public interface Outcome {
    /** Tells whether all checks passed. The paper's claims never decide that. */
    boolean passed();

    /** Returns the tables and the summary, as lines for a terminal. */
    String text();

    void writePage(Path file) throws IOException;
}
