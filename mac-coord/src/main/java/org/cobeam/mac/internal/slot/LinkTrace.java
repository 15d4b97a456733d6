package org.cobeam.mac.internal.slot;

import java.util.BitSet;
import java.util.List;
import org.cobeam.core.spi.Decibels;
import org.cobeam.core.spi.TraceSource;
import org.cobeam.mac.trace.LinkEvent;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.LinkSurvey;

/** Emits the trace {@code links}. */
final class LinkTrace {
    private final LargeScale links;
    private final List<MacUser> users;
    private final TraceSource<LinkEvent> trace;
    /** The users whose last events still hold. */
    private final BitSet listed = new BitSet();

    LinkTrace(LargeScale links, List<MacUser> users, TraceSource<LinkEvent> trace) {
        this.links = links;
        this.users = users;
        this.trace = trace;
    }

    /** Lists the users who have just appeared and, if the links have {@code moved}, all who are present. */
    void update(long nowNs, boolean moved) {
        for (int user = 0; trace.active() && user < users.size(); user++) {
            boolean present = !users.get(user).meter.bursts().isAbsent();
            if (present && (moved || !listed.get(user))) {
                emit(nowNs, user);
            }
            listed.set(user, present);
        }
    }

    private void emit(long nowNs, int user) {
        LinkSurvey survey = links.survey(user);
        int serving = links.servingCell(user);
        for (int cell = 0; cell < links.cells(); cell++) {
            if (links.cluster(cell) == links.cluster(serving)) {
                trace.emit(new LinkEvent(
                        nowNs,
                        user,
                        survey.eastM(),
                        survey.northM(),
                        serving,
                        cell,
                        links.lineOfSight(cell, user),
                        survey.pathLossDb().applyAsDouble(cell),
                        survey.receivedDbm().applyAsDouble(cell),
                        Decibels.fromRatio(links.meanSnr(cell, user))));
            }
        }
    }
}
