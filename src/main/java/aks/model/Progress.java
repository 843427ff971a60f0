package aks.model;

/**
 * How far a long stage has come, in units of about equal duration. Any thread may report it.
 *
 * @param stage a few words, such as "congruences"
 */
public record Progress(String stage, long done, long total) {}
