/**
 * A report as a tree of blocks, and its three renderings: terminal text, Markdown and HTML. Blocks
 * hold plain text; only the renderers escape it, so no text from a plugin can become markup.
 * Internal to Crossmul: it may change in any release.
 */
@NullMarked
package org.crossmul.reports.document;

import org.jspecify.annotations.NullMarked;
