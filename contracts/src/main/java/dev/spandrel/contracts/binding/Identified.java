package dev.spandrel.contracts.binding;

/** An item of a list in which ids are unique. */
public interface Identified {
    String id();
}
