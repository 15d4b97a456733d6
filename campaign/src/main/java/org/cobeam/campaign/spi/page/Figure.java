package org.cobeam.campaign.spi.page;

import java.util.Map;

/** Something that the page's scripts can draw. */
public interface Figure {
    String title();

    /** Returns a line on how to read it; may be empty. */
    String note();

    /** Returns a plain tree whose {@code kind} names the function that draws it. */
    Map<String, Object> data();

    /** Returns whether it takes a whole row of the page. */
    default boolean wide() {
        return false;
    }
}
