; ModuleID = 'semispaces.c'
source_filename = "semispaces.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@one = global [32 x i8] zeroinitializer, align 1, !dbg !0
@from = global i8* getelementptr inbounds ([32 x i8], [32 x i8]* @one, i32 0, i32 0), align 8, !dbg !6
@two = global [32 x i8] zeroinitializer, align 1, !dbg !12
@to = global i8* getelementptr inbounds ([32 x i8], [32 x i8]* @two, i32 0, i32 0), align 8, !dbg !10
@.str = private unnamed_addr constant [6 x i8] c"moved\00", align 1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !23 {
  %1 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata i8** %1, metadata !27, metadata !DIExpression()), !dbg !28
  store i8* getelementptr inbounds ([32 x i8], [32 x i8]* @one, i64 0, i64 0), i8** %1, align 8, !dbg !28
  %2 = load i8*, i8** @to, align 8, !dbg !29
  %3 = load i8*, i8** @from, align 8, !dbg !30
  %4 = ptrtoint i8* %2 to i64, !dbg !31
  %5 = ptrtoint i8* %3 to i64, !dbg !31
  %6 = sub i64 %4, %5, !dbg !31
  %7 = load i8*, i8** %1, align 8, !dbg !32
  %8 = getelementptr inbounds i8, i8* %7, i64 %6, !dbg !32
  store i8* %8, i8** %1, align 8, !dbg !32
  %9 = load i8*, i8** %1, align 8, !dbg !33
  %10 = getelementptr inbounds i8, i8* %9, i64 3, !dbg !33
  store i8 2, i8* %10, align 1, !dbg !34
  %11 = load i8, i8* getelementptr inbounds ([32 x i8], [32 x i8]* @two, i64 0, i64 3), align 1, !dbg !35
  %12 = sext i8 %11 to i64, !dbg !35
  call void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i64 signext %12) #2, !dbg !36
  ret i32 0, !dbg !37
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !38 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !45, metadata !DIExpression()), !dbg !46
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !47, metadata !DIExpression()), !dbg !48
  br label %5, !dbg !49

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !50
  %7 = load i8, i8* %6, align 1, !dbg !51
  %8 = icmp ne i8 %7, 0, !dbg !49
  br i1 %8, label %9, label %14, !dbg !49

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !52
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !52
  store i8* %11, i8** %3, align 8, !dbg !52
  %12 = load i8, i8* %10, align 1, !dbg !53
  %13 = sext i8 %12 to i64, !dbg !53
  call void @put_char(i64 signext %13) #2, !dbg !54
  br label %5, !dbg !49, !llvm.loop !55

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !58
  %15 = load i64, i64* %4, align 8, !dbg !59
  call void @put_dec(i64 signext %15) #2, !dbg !60
  call void @put_char(i64 signext 10) #2, !dbg !61
  ret void, !dbg !62
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !63 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !66, metadata !DIExpression()), !dbg !67
  %3 = load i64, i64* %2, align 8, !dbg !68
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !69, !srcloc !70
  ret void, !dbg !71
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !72 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !73, metadata !DIExpression()), !dbg !74
  %3 = load i64, i64* %2, align 8, !dbg !75
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !76, !srcloc !77
  ret void, !dbg !78
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "semispaces.c", directory: ".")
!4 = !{}
!5 = !{!6, !10, !0, !12}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "from", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "to", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 4, type: !14, isLocal: false, isDefinition: true)
!14 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 256, elements: !15)
!15 = !{!16}
!16 = !DISubrange(count: 32)
!17 = !{i32 7, !"Dwarf Version", i32 4}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 7, !"PIC Level", i32 1}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 13.0.1-11+b2"}
!23 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !24, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!24 = !DISubroutineType(types: !25)
!25 = !{!26}
!26 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!27 = !DILocalVariable(name: "p", scope: !23, file: !3, line: 9, type: !8)
!28 = !DILocation(line: 9, column: 8, scope: !23)
!29 = !DILocation(line: 10, column: 7, scope: !23)
!30 = !DILocation(line: 10, column: 12, scope: !23)
!31 = !DILocation(line: 10, column: 10, scope: !23)
!32 = !DILocation(line: 10, column: 4, scope: !23)
!33 = !DILocation(line: 11, column: 2, scope: !23)
!34 = !DILocation(line: 11, column: 7, scope: !23)
!35 = !DILocation(line: 12, column: 16, scope: !23)
!36 = !DILocation(line: 12, column: 2, scope: !23)
!37 = !DILocation(line: 13, column: 2, scope: !23)
!38 = distinct !DISubprogram(name: "show", scope: !39, file: !39, line: 5, type: !40, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!39 = !DIFile(filename: "./out.h", directory: ".")
!40 = !DISubroutineType(types: !41)
!41 = !{null, !42, !44}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!44 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!45 = !DILocalVariable(name: "label", arg: 1, scope: !38, file: !39, line: 5, type: !42)
!46 = !DILocation(line: 5, column: 30, scope: !38)
!47 = !DILocalVariable(name: "v", arg: 2, scope: !38, file: !39, line: 5, type: !44)
!48 = !DILocation(line: 5, column: 42, scope: !38)
!49 = !DILocation(line: 7, column: 2, scope: !38)
!50 = !DILocation(line: 7, column: 10, scope: !38)
!51 = !DILocation(line: 7, column: 9, scope: !38)
!52 = !DILocation(line: 8, column: 18, scope: !38)
!53 = !DILocation(line: 8, column: 12, scope: !38)
!54 = !DILocation(line: 8, column: 3, scope: !38)
!55 = distinct !{!55, !49, !56, !57}
!56 = !DILocation(line: 8, column: 20, scope: !38)
!57 = !{!"llvm.loop.mustprogress"}
!58 = !DILocation(line: 9, column: 2, scope: !38)
!59 = !DILocation(line: 10, column: 10, scope: !38)
!60 = !DILocation(line: 10, column: 2, scope: !38)
!61 = !DILocation(line: 11, column: 2, scope: !38)
!62 = !DILocation(line: 12, column: 1, scope: !38)
!63 = distinct !DISubprogram(name: "put_char", scope: !39, file: !39, line: 2, type: !64, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!64 = !DISubroutineType(types: !65)
!65 = !{null, !44}
!66 = !DILocalVariable(name: "c", arg: 1, scope: !63, file: !39, line: 2, type: !44)
!67 = !DILocation(line: 2, column: 27, scope: !63)
!68 = !DILocation(line: 2, column: 67, scope: !63)
!69 = !DILocation(line: 2, column: 32, scope: !63)
!70 = !{i64 11758}
!71 = !DILocation(line: 2, column: 72, scope: !63)
!72 = distinct !DISubprogram(name: "put_dec", scope: !39, file: !39, line: 3, type: !64, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!73 = !DILocalVariable(name: "v", arg: 1, scope: !72, file: !39, line: 3, type: !44)
!74 = !DILocation(line: 3, column: 26, scope: !72)
!75 = !DILocation(line: 3, column: 66, scope: !72)
!76 = !DILocation(line: 3, column: 31, scope: !72)
!77 = !{i64 11830}
!78 = !DILocation(line: 3, column: 71, scope: !72)
