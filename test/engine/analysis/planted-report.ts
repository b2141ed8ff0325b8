/** A report with no problem, in which tests plant one mistake at a time. */
export const SOUND_REPORT = {
  "Main.html": `<!DOCTYPE html>
<link rel="stylesheet" href="[[framework]]/default.css">
<link rel="stylesheet" href="[[resources]]/style.css">
[[fscript
  "Open projects, by name"
  least := 1.
  projects := objectContext objectsForEntityNamed:'Project'
    qualifierLocum:'statusCode == 0 and level >= $least' bindings:#{'least' -> least}.
  projects := projects at:projects name sort.
  rows := {}.
  projects do:[:project |
    open := project tasks count.
    urgent := project level = 9.
    urgent ifTrue:[label := 'Urgent: ' ++ project name] ifFalse:[label := project name].
    project category == nil ifTrue:[label := label ++ '?'].
    rows add:#{'label' -> label, 'effort' -> (open * 2), 'id' -> project projectID}.
  ].
  rows := rows sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'effort' ascending:false}.
  total := rows valueForKeyPath:'@sum.effort'.
  heading := 'Effort: ' ++ total stringValue.
  formatter := NSDateFormatter new.
  formatter setDateFormat:'yyyy'.
  globals setYear:(formatter stringFromDate:NSDate date).
  globals setHeading:heading.
  globals setRows:rows.
  globals setNames:projects name JSONRepresentation.
]]
<h1>[[heading]] in [[year]]</h1>
<p>[[rows.@count]] projects</p>
[[if rows.@count > 0]]
  <table>
  [[foreach row rows lines]]
    <tr class="[[if rowIndex == 0]]first[[else]]other[[endif]]">
      <td><a href="[[baseURL]]/project?id=[[row.id]]&amp;tab=1">[[row.label]]</a></td>
      <td><a href="daylite4://ShowObject/Project/[[row.id]]">[[row.effort]]</a></td>
    </tr>
  [[endforeach lines]]
  </table>
[[endif]]
[[identify me = objectContext.user.contact]]
[[loop n 1 3 1 stars]]*[[endloop stars]]
<script>var names = [[names]], grid = [ [1, 2], [3, 4] ];</script>
<div id="reportfooter">[[me.cachedName]]</div>
`,
  "Project.html": `[[fscript
  project := objectContext objectForEntityNamed:'Project' wherePrimaryKeyValueIs:id.
  titles := [:task | task title] value:@(project tasks).
  globals setProject:project; setTitles:titles
]]<h1>[[project.name]], [[project.category.name]]</h1>
<p>[[tab]]: [[index titles 1]]</p>
`,
  "style.css": "",
};
