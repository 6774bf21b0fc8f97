<?php
/** Reads addresses strictly, so that PHP and the browser cannot disagree about which host one names. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** A host name in lower-case ASCII, or null if it is none. */
function read_host( string $name ): ?string {
	if ( preg_match( '/[^\x00-\x7f]/', $name ) && function_exists( 'idn_to_ascii' ) ) {
		$name = (string) idn_to_ascii( $name, IDNA_NONTRANSITIONAL_TO_ASCII );
	}
	$name = strtolower( $name );
	// Browsers take a name that ends in a number for an IP address, in one of many spellings.
	if ( preg_match( '/(^|\.)(\d+|0x[\da-f]*)\.?$/', $name ) ) {
		return filter_var( $name, FILTER_VALIDATE_IP, FILTER_FLAG_IPV4 ) ? $name : null;
	}
	return preg_match( '/^([a-z\d_-]+(\.[a-z\d_-]+)*|\[[\da-f:]+\])$/D', $name ) ? $name : null;
}

/** Makes a whole address of a path, or of a host name that was typed without https://. */
function complete_address( string $typed ): string {
	$origin = preg_replace( '~^(\w+://[^/]+).*~', '$1', home_url() );
	if ( 0 === strpos( $typed, '//' ) ) {
		return wp_parse_url( $origin, PHP_URL_SCHEME ) . ':' . $typed;
	}
	if ( 0 === strpos( $typed, '/' ) ) {
		return $origin . $typed;
	}
	$starts_with_host = '~^([\w-]+\.)+(?!(html?|pdf|php)\b)[a-z]{2,}(:\d+)?([/?#]|$)~i';
	return preg_match( $starts_with_host, $typed ) ? "https://$typed" : $typed;
}

/** The `url`, `origin`, `host`, `port` (such as `:81`; empty if usual) and `rest` of an http(s) address, or null. */
function read_address( string $typed ): ?array {
	$cleaned = trim( (string) preg_replace( '/[\x00-\x1f\x{200b}\x{feff}]/u', '', $typed ) );
	$pattern = '~^(https?)://(\[[^\]]*\]|[^/?#:]+)(:\d{1,5})?([/?#].*)?$~i';
	if ( ! preg_match( $pattern, complete_address( $cleaned ), $parts ) ) {
		return null;
	}
	$host = read_host( $parts[2] );
	if ( null === $host ) {
		return null;
	}
	$scheme = strtolower( $parts[1] );
	$usual  = 'https' === $scheme ? 443 : 80;
	$number = empty( $parts[3] ) ? $usual : (int) substr( $parts[3], 1 );
	$port   = $usual === $number ? '' : ":$number";
	$rest   = str_replace( ' ', '%20', $parts[4] ?? '' );
	return array(
		'url'    => "$scheme://$host" . ( $parts[3] ?? '' ) . $rest,
		'origin' => "$scheme://$host$port",
		'host'   => $host,
		'port'   => $port,
		'rest'   => $rest,
	);
}

/** One that the element fills in. */
function has_placeholder( string $url ): bool {
	return (bool) preg_match( '/\{(href|host|port|path|lang|query\.[^{}]+)\}/i', $url );
}

function is_service( array $address ): bool {
	return (bool) preg_match( SERVICE_NAMES, $address['host'] );
}

function without_www( string $host ): string {
	return preg_replace( '/^www\./', '', $host );
}

function own_addresses(): array {
	return array_filter( array( read_address( home_url() ), read_address( site_url() ) ) );
}

/** The same scheme, host and port. Whoever runs another port or name is another party. */
function is_own_origin( array $address ): bool {
	return in_array( $address['origin'], array_column( own_addresses(), 'origin' ), true );
}

/** WordPress redirects to itself from its name with or without www, and servers do from the other scheme. */
function leads_to_own_origin( array $address ): bool {
	$loosely = fn( array $one ): string => without_www( $one['host'] ) . $one['port'];
	return in_array( $loosely( $address ), array_map( $loosely, own_addresses() ), true );
}

/** A listed host covers its subdomains. An empty list allows all, and the site itself needs no listing. */
function is_allowed( array $address ): bool {
	$allowed = settings()['hosts'];
	foreach ( $allowed as $entry ) {
		if ( substr( ".{$address['host']}", -strlen( ".$entry" ) ) === ".$entry" ) {
			return true;
		}
	}
	return ! $allowed || is_own_origin( $address );
}
