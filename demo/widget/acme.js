import { defineEmbed } from '../../dist/widget.js';
import { withRealOrigins } from '../site/origins.js';

defineEmbed('acme-booking', {
  src: withRealOrigins('https://other.example/widget/framed/booking.html'),
  title: 'Book a table',
  props: { service: String, seats: { type: Number, default: 2 } },
  events: ['booked'],
  theme: ['--acme-accent', 'color-scheme'],
});
