<?php
/** Prints an embed. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/**
 * Text for an attribute or an element. esc_attr() alone would leave an entity for the browser to decode,
 * and brackets and line breaks for later filters to turn into shortcodes and paragraphs.
 */
function escape( string $text ): string {
	$escaped = esc_attr( str_replace( '&', '&amp;', $text ) );
	return strtr( $escaped, array( '[' => '&#091;', ']' => '&#093;', "\n" => '&#010;', "\r" => '' ) );
}

/** Only those who can act on the notes see them. */
function notes_markup( array $notes ): string {
	$post = get_post();
	if ( ! $notes || ! $post || ! current_user_can( 'edit_post', $post->ID ) ) {
		return '';
	}
	/* translators: %s: one or more sentences about an embed. */
	$text = sprintf( __( 'Frame Embed (visitors do not see this): %s', 'frame-embed' ), implode( ' ', $notes ) );
	return '<p class="frame-embed-note"><small>' . escape( $text ) . '</small></p>';
}

function attributes_markup( array $attributes ): string {
	$markup = '';
	foreach ( $attributes as $name => $value ) {
		$markup .= sprintf( ' %s="%s"', $name, escape( $value ) );
	}
	return $markup;
}

function element_markup( array $attributes, string $link ): string {
	$sizes  = fitted_sizes( $attributes );
	$iframe = '';
	if ( can_wrap( $attributes ) ) {
		list( $attributes, $of_iframe ) = share_attributes( $attributes );
		$iframe                         = '<iframe' . attributes_markup( $of_iframe ) . '></iframe>';
	}
	$element = '<frame-embed' . attributes_markup( array_merge( $attributes, $sizes ) ) . ">$iframe$link</frame-embed>";
	return isset( $sizes['height'] ) ? "<div style=\"container-type:inline-size\">$element</div>" : $element;
}

/** The element holds a plain link, for readers that get neither its script nor an iframe. */
function render_embed( array $plan, string $title, string $wrapper_attributes ): string {
	$markup = '';
	if ( null !== $plan['link'] ) {
		$markup = sprintf( '<a href="%s">%s</a>', escape( $plan['link'] ), escape( '' === $title ? $plan['link'] : $title ) );
	}
	if ( null !== $plan['attributes'] ) {
		enqueue_element();
		$markup = element_markup( $plan['attributes'], $markup );
	}
	$markup .= notes_markup( $plan['notes'] );
	return '' === $markup ? '' : "<div $wrapper_attributes>$markup</div>";
}
