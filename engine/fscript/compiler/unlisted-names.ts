import { previewGap } from "../runtime/errors";

const LEFT_OUT = new Set(
  `NSAlert NSAppleScript NSApplication NSArchiver NSAttributedString NSBundle NSCalendarDate NSColor NSComparisonPredicate
   NSCompoundPredicate NSData NSError NSExpression NSFileHandle NSFileManager NSFont NSHost NSImage NSIndexPath NSInvocation
   NSJSONSerialization NSKeyedArchiver NSKeyedUnarchiver NSMapTable NSMutableAttributedString NSMutableData NSMutableOrderedSet
   NSMutableURLRequest NSNotificationCenter NSOpenPanel NSOrderedSet NSPasteboard NSPipe NSProcessInfo
   NSPropertyListSerialization NSRegularExpression NSSavePanel NSScanner NSSound NSTask NSThread NSTimer NSURL NSURLConnection
   NSURLRequest NSUUID NSUserDefaults NSWorkspace NSXMLDocument NSXMLElement NSXMLNode NSXMLParser FSInterpreter`.split(
    /\s+/,
  ),
);

/** A remark for an undefined name. @throws RunError if it is a class of Cocoa's that the preview leaves out. */
export function unlistedName(name: string): string {
  if (LEFT_OUT.has(name)) previewGap(`the class ${name}`);
  return /^(NS|MC|DL|BD)[A-Z]/.test(name)
    ? " Daylite would fail here too, unless it knows more classes and constants than the preview does."
    : "";
}
