@import dev.reliabilitygate.internal.results.*
@import dev.reliabilitygate.maven.report.HtmlReport
@param SpecResult spec
@param int index
<section>
<h2>${spec.title()} <span class="verdict ${spec.verdict().toString()}">${HtmlReport.mark(spec.verdict())}</span></h2>
@if(!spec.description().isEmpty())<p>${spec.description()}</p>@endif
@for(var error : spec.errors())
<p class="problem"><code>${error.at().toString()}</code> ${error.message()}</p>
@endfor
@if(!spec.checks().isEmpty())
<div class="scroll"><table>
<thead><tr><th>Unit</th><th>Requirement</th><th class="number">Required</th><th class="number">Actual</th><th class="number">Margin</th><th>Verdict</th></tr></thead>
<tbody>
@for(int u = 0; u < spec.units().size(); u++)
@for(Check check : spec.units().get(u).checks())
<tr><td><a href="#unit-${index}-${u}">${check.unit()}</a></td><td>${check.requirement().title()}</td><td class="number">${check.requiredText()}</td><td class="number">${check.actualText()}</td><td class="number">${check.marginText()}</td><td><span class="verdict ${check.verdict().toString()}">${HtmlReport.mark(check.verdict())}</span></td></tr>
@endfor
@endfor
</tbody>
</table></div>
@endif
@for(Check check : spec.checks())
!{var notes = check.notes();}
@if(!notes.isEmpty())
<div class="notes ${check.verdict().toString()}">
<p><strong>${check.headline()}</strong> <code>${check.requirement().at().fileAndLine()}</code></p>
<ul>@for(String note : notes)<li class="${note.startsWith(" ") ? "stub" : null}">${note}</li>@endfor</ul>
</div>
@endif
@endfor
@if(spec.drift() != null)
<h3>Since the freeze</h3>
@if(spec.drift().moves().isEmpty())
<p>Nothing has moved since plugin ${spec.drift().frozenBy()} froze this spec.</p>
@else
<table>
<thead><tr><th>Change</th><th>Of</th><th>Before</th><th>After</th></tr></thead>
<tbody>@for(var move : spec.drift().moves())<tr><td>${move.what()}</td><td>${move.subject()}</td><td>${move.before()}</td><td>${move.after()}</td></tr>@endfor</tbody>
</table>
@endif
@endif
@if(!spec.warnings().isEmpty())
<h3>Warnings</h3>
<ul>@for(var warning : spec.warnings())<li><code>${warning.at().fileAndLine()}</code> ${warning.message()}</li>@endfor</ul>
@endif
@if(!spec.overrides().isEmpty())
<h3>FIDES constants that this spec overrides</h3>
<ul>@for(var row : spec.overrides())<li>${row.origin()}</li>@endfor</ul>
@endif
!{int remarks = 0;}
@for(UnitResult unit : spec.units())
@if(unit.bom() != null)<p class="remark">${unit.name()}, from ${unit.bom().file()}: ${unit.bom().toString()}</p>@endif
@if(unit.field() != null)<p class="remark">${unit.name()}, field record: ${unit.field().toString()}</p>@endif
@if(unit.hazard() != null && unit.details() == null && remarks++ < 20)<p class="remark">${unit.name()}: ${unit.hazard().toString()}</p>@endif
@endfor
@if(remarks > 20)<p class="remark">The hazard figures of ${remarks - 20} more units are in results.json.</p>@endif
</section>
