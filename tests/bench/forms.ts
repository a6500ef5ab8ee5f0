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

/** A name, the pattern of a line's start, and the `cut` that picks its hour. */
export const LOG_FORMS = [
  ["ISO", "y-MM-dd'T'HH:mm:ss.SSS'Z INFO '", "-c1-13"],
  ["access", "'IP - - ['dd/MMM/y:HH:mm:ss' +0000] '", "-d[ -f2 | cut -c1-14"],
  ["syslog", "MMM d HH:mm:ss' web1 app[812]: '", "-d: -f1"],
  [
    "JSON",
    `'{"level":"info","time":"'y-MM-dd'T'HH:mm:ss.SSS'Z","msg":"'`,
    "-c25-37",
  ],
  ["klog", "'I'MMdd HH:mm:ss.SSS'123       1 main.go:12] '", "-c2-8"],
  ["Windows", "M/d/y h:mm:ss a' Information '", "-d: -f1"],
  ["logfmt", "'level=info ts='y-MM-dd'T'HH:mm:ss'+01:00 msg='", "-c15-27"],
  ["CSV", "'IP,'dd.MM.y,HH:mm:ss','", "-d, -f2,3 | cut -c1-13"],
  ["logcat", "MM-dd HH:mm:ss.SSS'  1702  2395 D Tag: '", "-c1-8"],
  ["HDFS", "yyMMdd HHmmss' 148 INFO '", "-c1-9"],
  ["Apache error", "'['EEE MMM dd HH:mm:ss y'] [notice] '", "-c6-14"],
  ["Postgres", "y-MM-dd HH:mm:ss.SSS' CET [1234] LOG: '", "-c1-13"],
  ["chat", "'['dd/MM/y, HH:mm:ss'] Ann: '", "-c2-15"],
  ["Unix", "'EPOCH 120 '", "-c1-7"],
];

/** Lines for drawing; each list is one kind. */
export const DRAWN_FORMS = {
  "hh:mm:ss": list("HH:mm:ss | H:mm:ss | HH:mm:ss.SSS"),
  "am/pm": list("h:mm:ss a | h:mm a | hh:mma | h:mm:ss 'p.m.'"),
  "ISO": list(
    `y-MM-dd'T'HH:mm:ss'Z' | y-MM-dd'T'HH:mm:ss.SSS'+02:00' | y-MM-dd HH:mm:ss | y-MM-dd'T'HH:mm`,
  ),
  "other stamps": list(
    `MMM d HH:mm:ss | dd/MMM/y:HH:mm:ss '+0000' | EEE, dd MMM y HH:mm:ss 'GMT' | dd.MM.y HH:mm:ss | M/d/y h:mm:ss a | yMMdd'T'HHmmss'Z' | '@EPOCH'`,
  ),
};
