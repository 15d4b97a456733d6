package org.cobeam.cli.internal.python;

import org.cobeam.campaign.Campaign;
import org.cobeam.cli.internal.Front;
import org.cobeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Gives a command Python's scenario and schedulers, and Python the command's progress. */
final class PythonFront extends Front {
    private final FramePipe pipe;
    private final TextPairs fields;
    private @Nullable SchedulerContest contest;

    PythonFront(FramePipe pipe, TextPairs fields) {
        super(pipe.writer(FramePipe.Kind.ERR));
        this.pipe = pipe;
        this.fields = fields;
    }

    @Override
    public Scenario scenario() {
        BridgeRequest request = BridgeRequest.of(fields);
        if (fields.all("scheduler").isEmpty()) {
            return request.scenario(request.catalog());
        }
        contest = new SchedulerContest(pipe, request);
        return contest.scenario();
    }

    @Override
    public Campaign amend(Campaign campaign) {
        return contest == null ? campaign : campaign.hostedBy(contest);
    }

    @Override
    public void advanced(long done, long total) {
        pipe.send(FramePipe.frame(FramePipe.Kind.PROGRESS, 2 * Long.BYTES)
                .putLong(done)
                .putLong(total));
    }

    @Override
    public void note(String line) {
        pipe.send(FramePipe.Kind.NOTE, line);
    }
}
