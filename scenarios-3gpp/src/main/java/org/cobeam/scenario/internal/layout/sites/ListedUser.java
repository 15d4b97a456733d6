package org.cobeam.scenario.internal.layout.sites;

import java.util.Locale;
import java.util.Map;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.jspecify.annotations.Nullable;

/** A row of the users file; null stands for an empty field. */
record ListedUser(
        ListedPlace place,
        @Nullable Double heightM,
        @Nullable Boolean indoor) implements Listing.Placed {
    private static final Map<String, Boolean> YES_OR_NO =
            Map.of("yes", true, "true", true, "1", true, "no", false, "false", false, "0", false);

    static ListedUser of(TableRow row, ListedPlace place) {
        Boolean indoor = YES_OR_NO.get(row.text(SiteColumns.INDOOR).toLowerCase(Locale.ROOT));
        if (indoor == null && row.has(SiteColumns.INDOOR)) {
            throw row.error("indoor: " + Names.quote(row.text(SiteColumns.INDOOR)) + " must be yes or no");
        }
        return new ListedUser(place, SiteColumns.height(row), indoor);
    }
}
