@import dev.reliabilitygate.internal.results.*
@import dev.reliabilitygate.internal.quantity.Figures
@import dev.reliabilitygate.maven.report.*
@param UnitResult unit
@param String id
!{var details = unit.details(); var fit = details.fit(); var life = LifeChart.of(details.curve(), unit.checks());}
<section class="unit" id="${id}">
<h2>${unit.name()} <code>${unit.at().fileAndLine()}</code></h2>
@if(!unit.description().isEmpty())<p>${unit.description()}</p>@endif
@template.diagram(diagram = new BlockDiagram(details.diagram()))
<div class="columns">
@if(life != null)
<figure>
<h3>Unreliability against time@if(details.bound()) (an upper bound)@endif</h3>
@template.life(chart = life)
<figcaption>
@if(!life.marks().isEmpty())The curve must pass below each marked corner.@endif
@for(Check check : unit.checks())@if(check.factors() != null)<br>${check.requirement().kind().toString()} ${check.factors().toString()}.@endif@endfor
@if(unit.hazard() != null)<br>Wear-out: ${unit.hazard().toString()}.@endif
</figcaption>
</figure>
@endif
@if(fit.fit() > 0)
@template.bars(title = "FIT by part: " + Figures.fit(fit.fit()) + ", MTBF " + fit.mtbfText(), bars = Bar.ofParts(fit))
@if(!fit.phases().isEmpty())
@template.bars(title = "FIT by family", bars = Bar.of(fit.families()))
<div>
@template.bars(title = "FIT of the FIDES parts by phase", bars = Bar.of(fit.phases()))
@template.bars(title = "FIT of the FIDES parts by stress", bars = Bar.of(fit.stresses()))
</div>
@endif
@endif
</div>
@if(!details.doses().isEmpty())
@template.dose(doses = details.doses(), chart = DoseChart.of(details.doses()))
@endif
@if(!details.stresses().isEmpty())
@template.stress(lines = details.stresses())
@endif
@if(!fit.assumptions().isEmpty())
<h3>Assumptions, by the FIT that they put at stake</h3>
<table>
<thead><tr><th>Family</th><th>Assumed</th><th class="number">Parts</th><th class="number">FIT at stake</th><th>Where</th></tr></thead>
<tbody>@for(var assumed : fit.assumptions())<tr><td>${assumed.family()}</td><td>${assumed.assumption()}</td><td class="number">${Figures.of(assumed.parts())}</td><td class="number">${Figures.of(assumed.atStake())}</td><td>${assumed.where()}</td></tr>@endfor</tbody>
</table>
@endif
<h3>Methods</h3>
<ul class="small">
@for(String method : details.methods())<li>${method}</li>@endfor
@for(var dispute : fit.disputes())<li>Disputed, ${dispute.toString()}.</li>@endfor
</ul>
</section>
