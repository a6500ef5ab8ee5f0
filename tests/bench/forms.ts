// LDML patterns for what people and programs write.
const list = (text) => text.trim().split(/\s*\|\s*/);

export const TYPED_FORMS = list(`
  H:mm | h:mm a | ha | HH:mm:ss | h.mm a | 'at' h:mma | h 'o''clock' | h B | 'noon' | hmma | H'h'mm
  | 'half past' h | h : mm a | HH:mm 'Uhr' | EEEE ha | h:mma 'on' EEE | 'next' EEEE H:mm | 'tomorrow at' ha
  | 'in' d 'minutes' | d 'hours ago' | MMM d '@' ha | MMMM d',' h:mm a | ha 'in tokyo' | h:mm a 'London time'
  | ha 'PST' | H:mm 'UTC+2' | 'quarter to' h | 'ten past' h | 'nine thirty' a | 'yesterday' H:mm
  | d MMM HH:mm | 'tomorrow at' h B | HHmm 'hours' | 'about' h a | 'last' EEE 'at' h:mm a | HH:mm '+ 90 min'
`);

export const MAIL_FORMS = list(`
  EEE, dd MMM y HH:mm:ss xx | EEE, d MMM y HH:mm:ss 'GMT' | d MMM y HH:mm xx | EEE, dd MMM yy HH:mm:ss 'EST'
  | EEE, d MMM y HH:mm:ss xx '(CET)' | EEEE, dd-MMM-yy HH:mm:ss 'GMT'
`);

export const STAMP_FORMS = list(`
  y-MM-dd HH:mm | y-MM-dd'T'HH:mm:ss'Z' | y-MM-dd'T'HH:mm:ss.SSSxxx | y-MM-dd HH:mm:ss,SSS | y/MM/dd HH:mm:ss
  | dd/MMM/y:HH:mm:ss xx | MMM d HH:mm:ss | EEE MMM d HH:mm:ss 'UTC' y | EEE MMM d HH:mm:ss y xx
  | M/d/y h:mm:ss a | dd.MM.y HH:mm:ss | EEEE, MMMM d, y h:mm:ss a | MMM d y h:mm:ss:SSSa
  | y-MM-dd HH:mm:ss xx 'CET' | EEE MMM dd y HH:mm:ss 'GMT'xx | yMMdd'T'HHmmss'Z'
`);
