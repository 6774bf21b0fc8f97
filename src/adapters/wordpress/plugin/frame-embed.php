<?php
/**
 * Plugin Name:       Frame Embed
 * Description:       Embeds a page, a video or a PDF at the right height, behind your consent banner, and never as a blank box.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       frame-embed
 */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

// The build writes this one, from the element's manifest and strings.
require __DIR__ . '/includes/element.php';

require __DIR__ . '/includes/address.php';
require __DIR__ . '/includes/advanced-iframe.php';
require __DIR__ . '/includes/advanced-iframe-address.php';
require __DIR__ . '/includes/authors.php';
require __DIR__ . '/includes/block.php';
require __DIR__ . '/includes/consent.php';
require __DIR__ . '/includes/embed.php';
require __DIR__ . '/includes/limits.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/optimizers.php';
require __DIR__ . '/includes/preview.php';
require __DIR__ . '/includes/scripts.php';
require __DIR__ . '/includes/settings.php';
require __DIR__ . '/includes/settings-page.php';
require __DIR__ . '/includes/shortcodes.php';
require __DIR__ . '/includes/sizes.php';
require __DIR__ . '/includes/wrapping.php';
require __DIR__ . '/includes/written-tags.php';
