<section id="example">
<h2>Example</h2>
<#assign example = page.example()!>
<#if example?has_content>
<p class="about">An innermost reduction. The marked subterm is rewritten next.</p>
<ol class="reduction">
<#list example.steps as step>
<li><span class="arrow">${step?is_first?then("", "→")}</span> <@math step.term/> <a class="tag" href="#${step.anchor}">${step.rule}</a></li>
</#list>
<li><span class="arrow">→</span> <@math example.last/> <span class="tag">${example.isFinished()?then("normal form", "and so on")}</span></li>
</ol>
<#else>
<p class="about">No small term takes a step.</p>
</#if>
</section>
