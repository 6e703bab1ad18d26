package dev.spandrel.gateway.live;

import dev.spandrel.gateway.Parameters;
import dev.spandrel.gateway.storage.NoticeRow;

/**
 * How far a client has read a study's events. The active alerts' steps commit apart from the others, so they have a
 * place of their own.
 *
 * @param step {@link Long#MAX_VALUE} for a client that does not want them
 */
record Cursor(long notice, long step) {
    /** One number, or two with a full stop between them. */
    static Cursor parse(String id, boolean withSteps) {
        String[] numbers = id.split("\\.", 2);
        long notice = Parameters.whole("Last-Event-ID", numbers[0], 0);
        long step = Parameters.whole("Last-Event-ID", numbers[numbers.length - 1], 0);
        return new Cursor(notice, withSteps ? step : Long.MAX_VALUE);
    }

    Cursor past(NoticeRow row) {
        return row.kind.equals(NoticeRow.ACTIVE_ALERT) ? new Cursor(notice, row.id) : new Cursor(row.id, step);
    }

    String eventId() {
        return step == Long.MAX_VALUE ? String.valueOf(notice) : notice + "." + step;
    }
}
