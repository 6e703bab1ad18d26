package dev.spandrel.contracts.binding;

/**
 * A record with rules that span its fields. The check runs even when a field was faulty, so that one pass finds every
 * fault; such a field holds NaN, 0 or empty text, and a second objection to it is dropped.
 */
public interface Checked {
    void check(Objections objections);

    /** Takes a record's objections. */
    interface Objections {
        /** Objects to one field of the record, or to the whole record if the field is empty. */
        void add(String field, String message);
    }
}
