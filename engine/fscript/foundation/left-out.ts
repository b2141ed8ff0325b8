import { type ClassPart, gaps } from "../table";

/** Cocoa classes that a script in Daylite can reach: what each is for, and the class methods that scripts start with. */
const LEFT_OUT: Record<string, readonly [doc: string, selectors: string]> = {
  NSAlert: [
    "Shows a dialog.",
    "alertWithMessageText:defaultButton:alternateButton:otherButton:informativeTextWithFormat:",
  ],
  NSAppleScript: ["Runs AppleScript.", ""],
  NSApplication: ["Daylite itself.", "sharedApplication"],
  NSAttributedString: ["Text with fonts and colours.", ""],
  NSBundle: [
    "An application's own files.",
    "mainBundle bundleWithPath: bundleWithIdentifier: bundleForClass:",
  ],
  NSByteCountFormatter: ["Writes file sizes.", "stringFromByteCount:countStyle:"],
  NSColor: [
    "A colour.",
    "blackColor whiteColor redColor greenColor blueColor colorWithCalibratedRed:green:blue:alpha:",
  ],
  NSComparisonPredicate: [
    "A predicate built from expressions.",
    "predicateWithLeftExpression:rightExpression:modifier:type:options:",
  ],
  NSData: ["Bytes.", "data dataWithData: dataWithContentsOfFile: dataWithContentsOfURL:"],
  NSDateComponentsFormatter: ["Writes lengths of time.", "localizedStringFromDateComponents:unitsStyle:"],
  NSError: ["What went wrong in a method that takes `error:`.", "errorWithDomain:code:userInfo:"],
  NSExpression: [
    "A part of a predicate.",
    "expressionWithFormat: expressionForKeyPath: expressionForConstantValue:",
  ],
  NSFileHandle: [
    "An open file.",
    "fileHandleForReadingAtPath: fileHandleForWritingAtPath: fileHandleWithStandardOutput",
  ],
  NSFileManager: ["The Mac's files and folders.", "defaultManager"],
  NSFont: ["A font.", "fontWithName:size: systemFontOfSize: boldSystemFontOfSize:"],
  NSHost: ["A computer on the network.", "currentHost hostWithName:"],
  NSImage: ["A picture.", "imageNamed:"],
  NSIndexPath: ["A place in nested arrays.", "indexPathWithIndex:"],
  NSJSONSerialization: [
    "Reads and writes JSON as bytes.",
    "JSONObjectWithData:options:error: dataWithJSONObject:options:error: isValidJSONObject:",
  ],
  NSKeyedArchiver: ["Stores objects as bytes.", "archivedDataWithRootObject: archiveRootObject:toFile:"],
  NSKeyedUnarchiver: ["Reads stored objects.", "unarchiveObjectWithData: unarchiveObjectWithFile:"],
  NSMapTable: [
    "A dictionary that does not copy its keys.",
    "mapTableWithStrongToStrongObjects strongToStrongObjectsMapTable",
  ],
  NSMutableAttributedString: ["Text with fonts and colours that can be changed.", ""],
  NSMutableData: ["Bytes that can be changed.", "data dataWithCapacity: dataWithLength:"],
  NSMutableOrderedSet: [
    "A set with an order that can be changed.",
    "orderedSet orderedSetWithArray: orderedSetWithCapacity:",
  ],
  NSMutableURLRequest: ["A request over the network that can be changed.", "requestWithURL:"],
  NSNotificationCenter: ["Announces events inside Daylite.", "defaultCenter"],
  NSOpenPanel: ["Asks for a file to open.", "openPanel"],
  NSOrderedSet: [
    "A set with an order.",
    "orderedSet orderedSetWithArray: orderedSetWithObject: orderedSetWithSet:",
  ],
  NSPasteboard: ["The clipboard.", "generalPasteboard"],
  NSPipe: ["Carries a program's output.", "pipe"],
  NSProcessInfo: ["Facts about the running application.", "processInfo"],
  NSPropertyListSerialization: [
    "Reads and writes property lists as bytes.",
    "propertyListWithData:options:format:error: dataWithPropertyList:format:options:error:",
  ],
  NSRegularExpression: [
    "Searches text by pattern. A predicate's `MATCHES` works in the preview.",
    "regularExpressionWithPattern:options:error:",
  ],
  NSSavePanel: ["Asks where to save a file.", "savePanel"],
  NSScanner: ["Reads text piece by piece.", "scannerWithString: localizedScannerWithString:"],
  NSTask: ["Runs another program.", "launchedTaskWithLaunchPath:arguments:"],
  NSThread: ["A thread of the application.", "currentThread mainThread isMainThread sleepForTimeInterval:"],
  NSURL: ["An address.", "URLWithString: URLWithString:relativeToURL: fileURLWithPath:"],
  NSURLConnection: ["Fetches over the network.", "sendSynchronousRequest:returningResponse:error:"],
  NSURLRequest: ["A request over the network.", "requestWithURL:"],
  NSUUID: ["A unique identifier.", "UUID"],
  NSUserDefaults: [
    "The Mac's preferences. `objectContext userDefaults` works in the preview.",
    "standardUserDefaults",
  ],
  NSWorkspace: ["Opens files, addresses and applications.", "sharedWorkspace"],
  NSXMLDocument: ["An XML document.", "document documentWithRootElement:"],
};

/** Methods of classes that the preview has, by class. */
const LEFT_OUT_METHODS: Record<string, string> = {
  NSDictionary: "descriptionWithLocale: initWithDictionary:copyItems:",
  NSException: "callStackSymbols callStackReturnAddresses",
  NSMutableArray:
    "insertObjects:atIndexes: replaceObjectsAtIndexes:withObjects: replaceObjectsInRange:withObjectsFromArray: removeObject:inRange:",
  NSNumber: "decimalValue descriptionWithLocale:",
  NSString:
    "isLike: isCaseInsensitiveLike: lowercaseStringWithLocale: uppercaseStringWithLocale: capitalizedStringWithLocale: localizedLowercaseString localizedUppercaseString localizedCapitalizedString localizedStandardContainsString:",
};

const methodParts = Object.entries(LEFT_OUT_METHODS).map(([name, selectors]): ClassPart => ({
  name,
  origin: "Foundation",
  basis: "inferred",
  methods: () => gaps(selectors, "A method of Foundation's that reports seldom use."),
}));

const classParts: readonly ClassPart[] = Object.entries(LEFT_OUT).map(([name, [doc, selectors]]) => ({
  name,
  origin: "Foundation",
  basis: "inferred",
  doc: `${doc} The preview leaves this class out.`,
  classMethods: () => gaps(`alloc new ${selectors}`, doc),
}));

export const LEFT_OUT_PARTS: readonly ClassPart[] = [...classParts, ...methodParts];
