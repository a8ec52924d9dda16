language-name = العربية
language-switch = اللغة
language-note = تُرجمت الواجهة العربية بواسطة نموذج لغوي.
skip-to-content = الانتقال إلى المحتوى
footer-help = المساعدة
footer-privacy = وثائق الخصوصية
