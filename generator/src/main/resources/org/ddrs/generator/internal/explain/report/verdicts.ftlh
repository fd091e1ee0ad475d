<section id="verdicts">
<h2>Verdicts</h2>
<#list verdicts as verdict>
<div id="${verdict.claim.name}" class="verdict ${status(verdict)}<#if !verdict.claim.isRequired()> optional</#if>">
<h3>${verdict.claim.name} <span class="badge">${status(verdict)?replace("-", " ")}</span></h3>
<div>
<p>${verdict.claim.meaning}</p>
<#if verdict.evidence?has_content><@evidence verdict.evidence/></#if>
<#if verdict.argument?has_content>
<details>
<summary>Argument</summary>
<@lines verdict.argument/>
<#if verdict.omitted gt 0><p class="note">${count(verdict.omitted, "more line")}, which <code>ddrs check --proof</code> prints.</p></#if>
</details>
</#if>
</div>
</div>
</#list>
</section>
