<#function rounded number><#return number?string((number < 10)?then("0.#", ",##0"))></#function>

<#function at number><#return number?string("0.#")></#function>

<#macro trend figure unit>
<#local rate = rounded(figure.trend.rate)>
<#switch figure.trend.kind.name()>
<#on "FLAT"><b>Hardly grows.</b>
<#on "SUBLINEAR"><b>Grows less than linearly.</b>
<#on "LINEAR"><b>Grows linearly:</b> about ${rate} more for each ${unit}.
<#on "QUADRATIC"><b>Grows quadratically.</b>
<#on "SUPERLINEAR", "HIGHER"><b>Grows like a power</b> of the size, about size<sup>${rate}</sup>.
<#on "EXPONENTIAL"><b>Grows exponentially:</b> about ${rate} times as many for each ${unit}.
<#on "TOO_FEW"><b>Too few sizes</b> to tell a trend.
</#switch>
</#macro>

<#macro picture plot name axis>
<svg viewBox="0 0 320 198" role="img" aria-label="Steps of ${name} against ${axis}">
<#list plot.steps as tick>
<line class="grid" x1="46" x2="308" y1="${at(tick.place)}" y2="${at(tick.place)}"/>
<text x="41" y="${at(tick.place + 3.5)}" text-anchor="end">${tick.label}</text>
</#list>
<#list plot.sizes as tick>
<text x="${at(tick.place)}" y="176" text-anchor="middle">${tick.label}</text>
</#list>
<text x="177" y="193" text-anchor="middle">${axis}</text>
<text transform="translate(9 87) rotate(-90)" text-anchor="middle">steps<#if plot.isLogarithmic()>, log scale</#if></text>
<polygon class="band" points="<#list plot.marks as mark>${at(mark.x)},${at(mark.most)} </#list><#list plot.marks?reverse as mark>${at(mark.x)},${at(mark.least)} </#list>"/>
<polyline class="mean" points="<#list plot.marks as mark>${at(mark.x)},${at(mark.mean)} </#list>"/>
<#list plot.marks as mark>
<circle cx="${at(mark.x)}" cy="${at(mark.mean)}" r="2.4"><title>size ${mark.point.size}: ${rounded(mark.point.mean)} steps</title></circle>
</#list>
</svg>
</#macro>

<section id="steps">
<h2>Steps against operand size</h2>
<p class="about"><b>Measured, not a bound.</b> Each operator that has rules is applied to random normal
forms and reduced innermost. The line is the mean, and the band goes from the fewest steps to the most.
Other operands, larger ones and other strategies may take far more.</p>
<div class="figures">
<#list page.figures() as figure>
<#assign growth = figure.growth unit = growth.scale.name()?switch("DIGITS", "digit", "MAGNITUDE", "unit", "symbol")>
<figure data-operator="${growth.operator.name}">
<h3><@math figure.form/> <span class="name">${growth.operator.name}</span></h3>
<#if figure.plot??>
<@picture plot=figure.plot name=growth.operator.name axis=unit?switch("digit", "decimal digits", "unit", "value", "symbols") + " of an operand"/>
</#if>
<figcaption>
<#if figure.plot??><@trend figure unit/></#if>
<#if growth.stoppedAt.isPresent()>
Operands of ${(unit == "unit")?then("the value " + growth.stoppedAt.getAsInt(), count(growth.stoppedAt.getAsInt(), unit))} need more work than is allowed.
<#elseif !figure.plot?? && !growth.omissions?has_content>
No closed normal forms were found to apply it to.
</#if>
<#list growth.omissions as omission>
${omission.name()?switch("EXTERN", "Samples that need an extern are left out, since a report calls none.", "NOT_NORMAL", "Sizes at which too few normal forms were found are left out.", "Samples on which a fun has no result are left out.")}
</#list>
</figcaption>
<#list growth.points>
<details>
<summary>Measurements</summary>
<table>
<tr><th>${(unit == "unit")?then("value", unit + "s")}<th>samples<th>fewest<th>mean<th>most
<#items as point>
<tr><td>${point.size}<td>${point.samples}<td>${point.least}<td>${rounded(point.mean)}<td>${point.most}
</#items>
</table>
</details>
</#list>
</figure>
<#else>
<p>No operator with operands has a rule.</p>
</#list>
</div>
</section>
