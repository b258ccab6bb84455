package dev.manifestlint.feature.impact;

/**
 * One capability that a component uses, or hands to components that the project does not show.
 *
 * @param receivers empty if the component uses it itself
 * @param url that of the child that receives it; empty for other receivers
 */
record Holding(String path, String receivers, String url, String type, String name) {}
